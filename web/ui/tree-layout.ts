// Places a tree with its leaves in the order of the word, and each parent over its children.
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
  return symbol.length < 2 ? 28 : Math.max(28, 10 * [...symbol].length + 14);
}

/** The nodes in preorder, each at its level. A variable with no children gets a λ. */
function levelled(tree: Tree): PlacedNode[] {
  const nodes: PlacedNode[] = [];
  const pending: { subtree: Tree; parent?: PlacedNode }[] = [{ subtree: tree }];
  let read = 0;
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { subtree, parent } = next;
    const { symbol, children } = subtree;
    const kind = children || "open" in subtree ? "variable" : symbol ? "terminal" : "empty";
    const index = nodes.length;
    const from = kind === "terminal" ? read++ : read;
    const y = parent ? parent.y + levelHeight : margin;
    const node: PlacedNode = {
      index,
      symbol,
      kind,
      parent,
      children: [],
      from,
      to: read,
      end: index + 1,
      x: 0,
      y,
    };
    nodes.push(node);
    parent?.children.push(node);
    const below = children?.length === 0 ? [{ symbol: "" }] : (children ?? []);
    for (let last = below.length - 1; last >= 0; last--)
      pending.push({ subtree: below[last] as Tree, parent: node });
  }
  return nodes;
}

/** Sets the leaves side by side, each with room for its own label and its share of its ancestors'. */
function spreadLeaves(nodes: PlacedNode[]): number {
  const leaves = nodes.map(({ children }): number => (children.length ? 0 : 1));
  for (const { index, parent } of nodes.toReversed()) {
    if (parent) leaves[parent.index] = (leaves[parent.index] ?? 0) + (leaves[index] ?? 0);
  }
  const rooms: number[] = [];
  let width = 0;
  for (const node of nodes) {
    const share = (labelWidth(node.symbol) + 12) / (leaves[node.index] ?? 1);
    const room = Math.max(share, (node.parent && rooms[node.parent.index]) ?? 0);
    rooms.push(room);
    if (node.children.length) continue;
    node.x = width + room / 2;
    width += room;
  }
  return width;
}

const placedTrees = new WeakMap<Tree, PlacedTree>();

/** Linear, without recursion; a tree is placed once. */
export function placed(tree: Tree): PlacedTree {
  const known = placedTrees.get(tree);
  if (known) return known;

  const nodes = levelled(tree);
  const width = spreadLeaves(nodes);
  let lowest = margin;
  for (const node of nodes.toReversed()) {
    const last = node.children.at(-1);
    lowest = Math.max(lowest, node.y);
    if (!last) continue;
    node.to = last.to;
    node.end = last.end;
    node.x = node.children.reduce((sum, { x }) => sum + x, 0) / node.children.length;
  }
  const result = { nodes, width, height: lowest + margin, focusX: nodes[0]?.x ?? 0 };
  placedTrees.set(tree, result);
  return result;
}
