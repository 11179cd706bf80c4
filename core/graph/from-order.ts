/** The clusters of an elimination tree: its bags, less those that lie within another. */
import type { EliminationTree } from './elimination-tree';
import { Marks } from './marks';
import type { Graph } from './primal-graph';
import type { TreeDecomposition } from './tree-decomposition';

/** The most variables in all separators together. */
export const MAX_ENTRIES = 20_000_000;

export interface Clustering {
  /** Rooted at the last variable of the order. Parents come before their children. */
  readonly decomposition: TreeDecomposition;
  /** Clusters with a larger separator were merged to save memory. Null if there was no need. */
  readonly separatorLimit: number | null;
}

export function clustersOf(
  graph: Graph,
  order: readonly number[],
  tree: EliminationTree,
  maxEntries = MAX_ENTRIES,
): Clustering {
  const { parents, bagSizes } = tree;
  const heads = clusterHeads(order, tree);
  const separatorLimit = affordableSeparator(
    bagSizes.filter((_, vertex) => heads[vertex] === 1).map((size) => size - 1),
    maxEntries,
  );

  const clusters: { parent: number | null; variables: number[] }[] = [];
  const homes = new Int32Array(graph.size);
  for (const vertex of order.slice().reverse()) {
    const above = parents[vertex] < 0 ? 0 : homes[parents[vertex]];
    if (heads[vertex] === 1 && bagSizes[vertex] - 1 <= (separatorLimit ?? Infinity)) {
      homes[vertex] = clusters.length;
      clusters.push({ parent: clusters.length === 0 ? null : above, variables: [vertex] });
    } else {
      homes[vertex] = above;
      clusters[above].variables.push(vertex);
    }
  }
  if (clusters.length === 0) clusters.push({ parent: null, variables: [] });

  // A separator is what a cluster's proper variables and its children need from further up.
  const needs = clusters.map((): number[][] => []);
  const seen = new Marks(graph.size);
  for (let id = clusters.length - 1; id >= 0; id--) {
    const { parent, variables } = clusters[id];
    const separator: number[] = [];
    seen.clear();
    for (const needed of [...variables.map((vertex) => graph.neighbours(vertex)), ...needs[id]]) {
      for (const other of needed) if (homes[other] < id && seen.add(other)) separator.push(other);
    }
    needs[id] = [];
    if (parent !== null) needs[parent].push(separator);
    clusters[id].variables = sortedVariables(variables.concat(separator));
  }
  return { decomposition: { clusters, root: 0 }, separatorLimit };
}

export function sortedVariables(variables: number[]): number[] {
  if (variables.length < 32) return variables.sort((first, second) => first - second);
  new Int32Array(variables).sort().forEach((variable, index) => (variables[index] = variable));
  return variables;
}

/** Flags the vertices that begin a cluster. Each other one has a bag that covers its parent's. */
function clusterHeads(
  order: readonly number[],
  { parents, bagSizes }: EliminationTree,
): Uint8Array {
  const heads = new Uint8Array(order.length).fill(1);
  const continued = new Marks(order.length);
  for (const vertex of order) {
    const parent = parents[vertex];
    if (parent >= 0 && bagSizes[vertex] > bagSizes[parent] && continued.add(parent)) {
      heads[vertex] = 0;
    }
  }
  return heads;
}

function affordableSeparator(sizes: Int32Array, maxEntries: number): number | null {
  let entries = 0;
  for (const size of sizes.sort()) {
    entries += size;
    if (entries > maxEntries) return size - 1;
  }
  return null;
}
