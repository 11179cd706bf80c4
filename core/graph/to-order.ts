import { homeClusters } from './metrics';
import { preorder, type TreeDecomposition } from './tree-decomposition';

/**
 * The variables from the root down, each at the first cluster that holds it, and there in the order
 * of `preference`, which lists them all. Its reverse is an elimination order that is no wider.
 */
export function topDownOrder(
  decomposition: TreeDecomposition,
  preference: readonly number[],
): number[] {
  const homes = homeClusters(decomposition, preference.length);
  const proper = decomposition.clusters.map((): number[] => []);
  for (const variable of preference) proper[homes[variable]].push(variable);
  return preorder(decomposition).flatMap((id) => proper[id]);
}
