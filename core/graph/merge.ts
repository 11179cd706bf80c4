/** Merging clusters into their parents. Those that remain keep their order, and close up their ids. */
import { sortedVariables } from './from-order';
import { properVariablesOf } from './metrics';
import { preorder, type TreeDecomposition } from './tree-decomposition';

/** A cluster when its turn comes, which is after all below it. */
export interface MergeCandidate {
  readonly separatorSize: number;
  /** With those of the clusters merged into it. */
  readonly properCount: number;
  /** Before any were merged into it. */
  readonly ownSize: number;
  readonly isLeaf: boolean;
}

export function mergeClusters(
  decomposition: TreeDecomposition,
  shouldMerge: (candidate: MergeCandidate) => boolean,
): TreeDecomposition {
  const { clusters } = decomposition;
  const order = preorder(decomposition);
  const proper = clusters.map((_, id) => properVariablesOf(decomposition, id));
  const properCounts = proper.map(({ length }) => length);
  const isLeaf = clusters.map(() => true);
  const merged = clusters.map(() => false);
  for (const id of order.slice().reverse()) {
    const { parent, variables } = clusters[id];
    if (parent === null) continue;
    merged[id] = shouldMerge({
      separatorSize: variables.length - proper[id].length,
      properCount: properCounts[id],
      ownSize: variables.length,
      isLeaf: isLeaf[id],
    });
    if (merged[id]) properCounts[parent] += properCounts[id];
    if (!merged[id] || !isLeaf[id]) isLeaf[parent] = false;
  }

  const kept = [...clusters.keys()].filter((id) => !merged[id]);
  const newIds = new Int32Array(clusters.length);
  kept.forEach((id, newId) => (newIds[id] = newId));
  const contents = kept.map((id) => clusters[id].variables.slice());
  for (const id of order) {
    const { parent } = clusters[id];
    if (parent === null || !merged[id]) continue;
    newIds[id] = newIds[parent];
    for (const variable of proper[id]) contents[newIds[id]].push(variable);
  }
  return {
    clusters: kept.map((id, newId) => {
      const { parent } = clusters[id];
      const variables = sortedVariables(contents[newId]);
      return { parent: parent === null ? null : newIds[parent], variables };
    }),
    root: newIds[decomposition.root],
  };
}
