import { preorder, type TreeDecomposition } from './tree-decomposition';

export interface DecompositionMetrics {
  /** The size of the largest cluster, less one. */
  readonly width: number;
  /** The most variables in the clusters on a path down from the root. */
  readonly height: number;
  readonly largestSeparator: number;
  readonly clusterCount: number;
}

export function metricsOf(decomposition: TreeDecomposition): DecompositionMetrics {
  const { clusters } = decomposition;
  const separators = separatorSizes(decomposition);
  const heights = new Int32Array(clusters.length);
  for (const id of preorder(decomposition)) {
    const { parent, variables } = clusters[id];
    heights[id] = (parent === null ? 0 : heights[parent]) + variables.length - separators[id];
  }
  return {
    width: clusters.reduce((most, { variables }) => Math.max(most, variables.length - 1), 0),
    height: heights.reduce((most, height) => Math.max(most, height), 0),
    largestSeparator: separators.reduce((most, size) => Math.max(most, size), 0),
    clusterCount: clusters.length,
  };
}

/** The variables that a cluster shares with its parent. */
export function separatorOf(decomposition: TreeDecomposition, id: number): number[] {
  return variablesOf(decomposition, id, true);
}

/** The variables of a cluster that no higher one holds. */
export function properVariablesOf(decomposition: TreeDecomposition, id: number): number[] {
  return variablesOf(decomposition, id, false);
}

export function separatorSizes(decomposition: TreeDecomposition): number[] {
  return decomposition.clusters.map((_, id) => separatorOf(decomposition, id).length);
}

/** For each variable, the cluster to which it is proper. */
export function homeClusters(decomposition: TreeDecomposition, variableCount: number): Int32Array {
  const homes = new Int32Array(variableCount);
  for (const id of preorder(decomposition).reverse()) {
    for (const variable of decomposition.clusters[id].variables) homes[variable] = id;
  }
  return homes;
}

/** At each index, how many clusters have that many variables. */
export function sizeHistogram({ clusters }: TreeDecomposition): number[] {
  const counts: number[] = [];
  for (const { variables } of clusters) {
    while (counts.length <= variables.length) counts.push(0);
    counts[variables.length]++;
  }
  return counts;
}

/** By bisection, since a huge cluster may have many small children. */
export function holds(variables: readonly number[], variable: number): boolean {
  let low = 0;
  let high = variables.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (variables[middle] < variable) low = middle + 1;
    else high = middle;
  }
  return variables[low] === variable;
}

function variablesOf({ clusters }: TreeDecomposition, id: number, shared: boolean): number[] {
  const { parent, variables } = clusters[id];
  const above = parent === null ? [] : clusters[parent].variables;
  return variables.filter((variable) => holds(above, variable) === shared);
}
