/**
 * Maximum cardinality search on a hypergraph (Tarjan and Yannakakis): take next the cluster with the
 * most variables seen, and hang it from the latest cluster to have brought in one of them.
 */
import { VertexQueue } from './vertex-queue';

/** The parent of each cluster, in a forest that connects each variable's clusters if any does. */
export function junctionTree(
  clusters: readonly (readonly number[])[],
  variableCount: number,
): (number | null)[] {
  const holders = Array.from({ length: variableCount }, (): number[] => []);
  clusters.forEach((variables, id) => variables.forEach((variable) => holders[variable].push(id)));

  const parents = clusters.map((): number | null => null);
  const queue = new VertexQueue(clusters.length, () => 0);
  while (queue.length > 0) {
    const id = queue.pop();
    for (const variable of clusters[id]) {
      for (const holder of holders[variable].splice(0)) {
        if (!queue.has(holder)) continue;
        parents[holder] = id;
        queue.update(holder, queue.keyOf(holder) - 1);
      }
    }
  }
  return parents;
}
