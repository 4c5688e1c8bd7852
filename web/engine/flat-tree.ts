// Trees cross the boundary flat, because JSON writers and postMessage recurse on depth.
import type { Tree } from "./types.ts";

/** The nodes in preorder. A terminal's arity is -1. */
export interface FlatTree {
  symbols: string[];
  arities: number[];
}

export function nestedTree({ symbols, arities }: FlatTree): Tree {
  // Read backwards, a node's children are the subtrees last finished.
  const finished: Tree[] = [];
  for (let index = symbols.length - 1; index >= 0; index--) {
    const symbol = symbols[index] as string;
    const arity = arities[index] as number;
    finished.push(
      arity < 0 ? { symbol } : { symbol, children: finished.splice(finished.length - arity).reverse() },
    );
  }
  return finished[0] as Tree;
}
