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
  /** Whether clusters were merged to save memory. */
  readonly coarsened: boolean;
}

export function clustersOf(
  graph: Graph,
  order: readonly number[],
  tree: EliminationTree,
  maxEntries = MAX_ENTRIES,
): Clustering {
  const { parents, bagSizes } = tree;
  const heads = clusterHeads(order, tree);
  const coarsened =
    bagSizes.reduce((sum, size, at) => sum + heads[at] * (size - 1), 0) > maxEntries;
  if (coarsened) coarsen(heads, order, tree, maxEntries / graph.size);

  const clusters: { parent: number | null; variables: number[] }[] = [];
  const homes = new Int32Array(graph.size);
  for (const vertex of order.slice().reverse()) {
    const above = parents[vertex] < 0 ? 0 : homes[parents[vertex]];
    if (heads[vertex] === 1) {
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
  return { decomposition: { clusters, root: 0 }, coarsened };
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

/** Leaves only clusters whose separator is at most `ratio` times their proper variables. */
function coarsen(
  heads: Uint8Array,
  order: readonly number[],
  { parents, bagSizes }: EliminationTree,
  ratio: number,
): void {
  const properCounts = new Int32Array(order.length).fill(1);
  for (const vertex of order) {
    if (bagSizes[vertex] - 1 > ratio * properCounts[vertex]) heads[vertex] = 0;
    if (heads[vertex] === 0) properCounts[parents[vertex]] += properCounts[vertex];
  }
}
