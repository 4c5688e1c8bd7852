// Places a tree with its leaves in the order of the word, and each parent over its children.
import { cluster, type HierarchyPointNode, hierarchy } from "d3-hierarchy";
import type { Tree } from "../engine/types.ts";
import type { Extent } from "./zoom.ts";

export interface PlacedNode {
  /** Its place in preorder. */
  index: number;
  /** Empty for the λ under a variable. */
  symbol: string;
  kind: "variable" | "terminal" | "empty";
  parent?: PlacedNode;
  children: PlacedNode[];
  /** The part of the word below it, from 0 and without `to`. */
  from: number;
  to: number;
  /** The index after its last descendant's. */
  end: number;
  x: number;
  y: number;
}

export interface PlacedTree extends Extent {
  /** In preorder. */
  nodes: PlacedNode[];
}

const levelHeight = 56;
const margin = 26;

export function labelWidth(symbol: string): number {
  return Math.max(28, 10 * [...symbol].length + 14);
}

type Node = HierarchyPointNode<Tree>;

/** Each leaf gets room for its own label and its share of its ancestors'. */
function spread(tree: Tree): { root: Node; room: Map<unknown, number> } {
  const root = hierarchy(tree, ({ children }) =>
    children?.length === 0 ? [{ symbol: "" }] : children,
  ).count();
  const room = new Map<unknown, number>();
  root.eachBefore((node) =>
    room.set(
      node,
      Math.max(room.get(node.parent) ?? 0, (labelWidth(node.data.symbol) + 12) / (node.value ?? 1)),
    ),
  );
  const separation = (a: Node, b: Node) => ((room.get(a) ?? 0) + (room.get(b) ?? 0)) / 2;
  return { root: cluster<Tree>().nodeSize([1, 1]).separation(separation)(root), room };
}

const placedTrees = new WeakMap<Tree, PlacedTree>();

/** Linear, without recursion; a tree is placed once. */
export function placed(tree: Tree): PlacedTree {
  const known = placedTrees.get(tree);
  if (known) return known;

  const { root, room } = spread(tree);
  let [left, right, depth, read] = [0, 0, 0, 0];
  const byNode = new Map<Node | null, PlacedNode>();
  root.eachBefore((node) => {
    const { symbol, children } = node.data;
    const kind = children || "open" in node.data ? "variable" : symbol ? "terminal" : "empty";
    const [index, from, parent] = [byNode.size, read, byNode.get(node.parent)];
    if (kind === "terminal") read++;
    const [x, y] = [node.x, margin + node.depth * levelHeight];
    const here: PlacedNode = {
      index,
      symbol,
      kind,
      parent,
      children: [],
      from,
      to: read,
      end: index + 1,
      x,
      y,
    };
    parent?.children.push(here);
    byNode.set(node, here);
    left = Math.min(left, x - (room.get(node) ?? 0) / 2);
    right = Math.max(right, x + (room.get(node) ?? 0) / 2);
    depth = Math.max(depth, node.depth);
  });

  const nodes = [...byNode.values()];
  for (const node of nodes.toReversed()) {
    const last = node.children.at(-1) ?? node;
    node.to = last.to;
    node.end = last.end;
    node.x -= left;
  }
  const result = { nodes, width: right - left, height: 2 * margin + depth * levelHeight, focusX: -left };
  placedTrees.set(tree, result);
  return result;
}
