/** A tree decomposition in typed arrays, which reach the page from a worker at no cost to speak of. */
import { preorder, type TreeDecomposition } from '../../core/graph/tree-decomposition';

export const NO_PARENT = -1;

/** Unless said otherwise, the arrays are indexed by cluster id. */
export interface ClusterTree {
  readonly root: number;
  readonly parents: Int32Array;
  readonly depths: Int32Array;
  /** The ids, each followed at once by its descendants. */
  readonly preorder: Int32Array;
  /** Each cluster's separator, then its proper variables, from `starts[id]` to `starts[id + 1]`. */
  readonly members: Int32Array;
  readonly starts: Int32Array;
  readonly separatorSizes: Int32Array;
}

export function packTree(decomposition: TreeDecomposition): ClusterTree {
  const { clusters, root } = decomposition;
  const starts = new Int32Array(clusters.length + 1);
  clusters.forEach(({ variables }, id) => (starts[id + 1] = starts[id] + variables.length));
  const tree: ClusterTree = {
    root,
    parents: Int32Array.from(clusters, ({ parent }) => parent ?? NO_PARENT),
    depths: new Int32Array(clusters.length),
    preorder: Int32Array.from(preorder(decomposition)),
    members: new Int32Array(starts[clusters.length]),
    starts,
    separatorSizes: new Int32Array(clusters.length),
  };
  // The clusters that hold a variable are connected, so it is proper to the first of them.
  const met = new Set<number>();
  for (const id of tree.preorder) {
    const { parent, variables } = clusters[id];
    const separator = variables.filter((variable) => met.has(variable));
    const proper = variables.filter((variable) => !met.has(variable));
    for (const variable of proper) met.add(variable);
    tree.members.set(separator.concat(proper), starts[id]);
    tree.separatorSizes[id] = separator.length;
    if (parent !== null) tree.depths[id] = tree.depths[parent] + 1;
  }
  return tree;
}

export function unpackTree(tree: ClusterTree): TreeDecomposition {
  const clusters = Array.from(tree.parents, (parent, id) => ({
    parent: parent === NO_PARENT ? null : parent,
    variables: variablesOf(tree, id),
  }));
  return { clusters, root: tree.root };
}

export function sizeOf({ starts }: ClusterTree, id: number): number {
  return starts[id + 1] - starts[id];
}

/** In increasing order. */
export function variablesOf({ members, starts }: ClusterTree, id: number): number[] {
  return Array.from(members.slice(starts[id], starts[id + 1]).sort());
}

export function separatorOf(tree: ClusterTree, id: number): Int32Array {
  return tree.members.subarray(tree.starts[id], tree.starts[id] + tree.separatorSizes[id]);
}

export function properVariablesOf(tree: ClusterTree, id: number): Int32Array {
  return tree.members.subarray(tree.starts[id] + tree.separatorSizes[id], tree.starts[id + 1]);
}

/** The cluster nearest to the root that holds the whole of a function's scope. */
export function clusterOfScope(
  { root, depths }: ClusterTree,
  clusterOfVariable: Int32Array,
  scope: readonly number[],
): number {
  return scope
    .map((variable) => clusterOfVariable[variable])
    .reduce((deepest, id) => (depths[id] > depths[deepest] ? id : deepest), root);
}

export function clustersHolding({ members, starts }: ClusterTree, variable: number): number[] {
  const holders: number[] = [];
  let id = 0;
  for (let at = members.indexOf(variable); at >= 0; at = members.indexOf(variable, at + 1)) {
    while (starts[id + 1] <= at) id++;
    holders.push(id);
  }
  return holders;
}
