/** A tree decomposition, as much of it as the pictures need, in arrays that are quick to copy. */
export interface Clustering {
  readonly eliminationOrder: Int32Array;
  /** For each variable, the cluster of which it is a proper variable. */
  readonly clusterOf: Int32Array;
  /** For each cluster, its parent or -1. */
  readonly parents: Int32Array;
}

/** How far the user has stepped through the elimination order. */
export interface Elimination {
  /** How many variables of the order are gone. */
  readonly count: number;
  readonly order: Int32Array;
  /** Pairs of variables, end to end. */
  readonly fill: Int32Array;
}

export function clusterName(cluster: number): string {
  return `C${cluster}`;
}
