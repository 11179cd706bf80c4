import { sizeOf, type ClusterTree } from './cluster-tree';

/** The clusters with `from` to `to` variables, both included. */
export interface Bin {
  readonly from: number;
  readonly to: number;
  readonly count: number;
}

/** Bins of equal width, from one variable up to the largest cluster. */
export function sizeBins(tree: ClusterTree, width: number, maxBins: number): Bin[] {
  const largest = Math.max(1, width + 1);
  const span = Math.ceil(largest / maxBins);
  const counts = new Array<number>(Math.ceil(largest / span)).fill(0);
  for (const id of tree.preorder) counts[Math.floor(Math.max(0, sizeOf(tree, id) - 1) / span)]++;
  return counts.map((count, bin) => ({
    from: bin * span + 1,
    to: Math.min(largest, (bin + 1) * span),
    count,
  }));
}
