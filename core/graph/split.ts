/** Splitting a cluster into a chain, each link of which adds a few variables to the one above. */
import { DecompositionError } from './decomposition-error';
import { MAX_ENTRIES, sortedVariables } from './from-order';
import { properVariablesOf, separatorOf } from './metrics';
import type { Cluster, TreeDecomposition } from './tree-decomposition';

/**
 * The links of a chain get consecutive ids. The last has all of the cluster, and its children.
 *
 * @param positions Of each variable in the elimination order. The latest go to the top of a chain.
 */
export function splitClusters(
  decomposition: TreeDecomposition,
  maxProper: number,
  positions: Int32Array,
): TreeDecomposition {
  const proper = decomposition.clusters.map((_, id) => properVariablesOf(decomposition, id));
  const starts = [0];
  let entries = 0;
  decomposition.clusters.forEach(({ variables }, id) => {
    const links = Math.max(1, Math.ceil(proper[id].length / maxProper));
    starts.push(starts[id] + links);
    entries += (links - 1) * (variables.length - proper[id].length / 2);
  });
  if (entries > MAX_ENTRIES) {
    throw new DecompositionError(
      `the clusters are too large to split with -j=${maxProper}: ` +
        `the pieces would list more than ${MAX_ENTRIES} variables`,
    );
  }

  const clusters: Cluster[] = [];
  decomposition.clusters.forEach((cluster, id) => {
    const pending = proper[id].sort((first, second) => positions[first] - positions[second]);
    let variables = separatorOf(decomposition, id);
    let parent = cluster.parent === null ? null : starts[cluster.parent + 1] - 1;
    do {
      variables = sortedVariables(variables.concat(pending.splice(-maxProper)));
      parent = clusters.push({ parent, variables }) - 1;
    } while (pending.length > 0);
  });
  return { clusters, root: starts[decomposition.root] };
}
