/**
 * A tree of clusters of variables. Every function's scope lies within some cluster, and the clusters
 * that hold a variable are connected. Unconnected parts of a network hang from the one root, by
 * empty separators.
 */
export interface TreeDecomposition {
  /** A cluster's id is its index here. */
  readonly clusters: readonly Cluster[];
  readonly root: number;
}

export interface Cluster {
  /** Null for the root. */
  readonly parent: number | null;
  /** In increasing order. */
  readonly variables: readonly number[];
}

/** The children of each cluster, in increasing order. */
export function childrenOf({ clusters }: TreeDecomposition): number[][] {
  const children = clusters.map((): number[] => []);
  clusters.forEach(({ parent }, id) => {
    if (parent !== null) children[parent].push(id);
  });
  return children;
}

/** The ids of all clusters, each followed at once by its descendants. */
export function preorder(decomposition: TreeDecomposition): number[] {
  const children = childrenOf(decomposition);
  const order: number[] = [];
  const pending = [decomposition.root];
  for (let id = pending.pop(); id !== undefined; id = pending.pop()) {
    order.push(id);
    for (const child of children[id].reverse()) pending.push(child);
  }
  return order;
}
