import { preorder, type TreeDecomposition } from '../../graph/tree-decomposition';
import type { Network } from '../../model/network';
import type { Reformulation } from '../../presolve/reformulation';

/** A cluster as search needs it. Clusters are numbered in preorder, so a subtree is a range. */
export interface ClusterNode {
  /** Its id in the decomposition. */
  readonly id: number;
  readonly index: number;
  /** One past the index of its last descendant. */
  readonly end: number;
  readonly children: readonly ClusterNode[];
  /** The variables that no higher cluster holds. */
  readonly proper: readonly number[];
  /** The variables of higher clusters on which the cost of its subtree depends. */
  readonly separator: readonly number[];
}

export interface ClusterTree {
  readonly nodes: readonly ClusterNode[];
  /** The index of the cluster to which each variable is proper. */
  readonly homes: Int32Array;
}

interface Draft extends ClusterNode {
  end: number;
  children: Draft[];
  proper: number[];
  separator: number[];
}

/** Carries a decomposition of the original network over to its reformulation. */
export function clusterTree(
  decomposition: TreeDecomposition,
  { network, substitutions }: Pick<Reformulation, 'network' | 'substitutions'>,
): ClusterTree {
  const nodes = preorder(decomposition).map((id, index): Draft => ({
    id,
    index,
    end: index + 1,
    children: [],
    proper: [],
    separator: [],
  }));
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const parents = nodes.map(({ id }) => byId.get(decomposition.clusters[id].parent ?? -1));
  nodes.forEach((node) => parents[node.index]?.children.push(node));

  const homes = new Int32Array(network.variables.length);
  for (const node of [...nodes].reverse()) {
    node.end = node.children.at(-1)?.end ?? node.end;
    for (const variable of decomposition.clusters[node.id].variables) homes[variable] = node.index;
  }
  // A variable that stands in for another joins all of that one's clusters.
  for (const { dependent, source } of substitutions) {
    homes[source] = Math.min(homes[source], homes[dependent]);
  }
  homes.forEach((home, variable) => nodes[home].proper.push(variable));

  const separators = separatorsOf(network, homes, parents);
  for (const node of nodes) node.separator = [...separators[node.index]].sort((x, y) => x - y);
  return { nodes, homes };
}

export function liesInOneCluster({ nodes, homes }: ClusterTree, scope: readonly number[]): boolean {
  const { index, separator } = nodes[lowestHome(homes, scope)];
  return scope.every((variable) => homes[variable] === index || separator.includes(variable));
}

function lowestHome(homes: Int32Array, scope: readonly number[]): number {
  return scope.reduce((index, variable) => Math.max(index, homes[variable]), 0);
}

function separatorsOf(
  { functions }: Network,
  homes: Int32Array,
  parents: readonly (ClusterNode | undefined)[],
): Set<number>[] {
  const separators = parents.map(() => new Set<number>());
  for (const { scope } of functions) {
    const lowest = lowestHome(homes, scope);
    for (const variable of scope) {
      let index = lowest;
      while (index !== homes[variable] && !separators[index].has(variable)) {
        separators[index].add(variable);
        const parent = parents[index];
        if (!parent) throw new Error('the tree decomposition does not fit the network');
        index = parent.index;
      }
    }
  }
  return separators;
}
