import type { TreeDecomposition } from '../graph/tree-decomposition';
import type { Network } from '../model/network';
import { eliminateBuckets } from '../presolve/bucket-elimination';
import { dropUnused } from '../presolve/drop-unused';
import { applyInTurn, compose, type Reformulation } from '../presolve/reformulation';
import { clusterTree, liesInOneCluster } from '../search/btd/cluster-tree';

/**
 * Eliminates variables of few neighbours wherever the new function fits in a cluster. Search could
 * not do that for the variables of separators, whose values name the results that it records.
 */
export function eliminateAlongTree(
  presolved: Reformulation,
  decomposition: TreeDecomposition,
  maxNeighbours: number,
): Reformulation {
  if (maxNeighbours < 0) return presolved;
  const tree = clusterTree(decomposition, presolved);
  const allows = (scope: readonly number[]): boolean => liesInOneCluster(tree, scope);
  const eliminate = (network: Network): Reformulation =>
    eliminateBuckets(network, { maxNeighbours, allows });
  return compose(presolved, applyInTurn(presolved.network, [eliminate, dropUnused]));
}
