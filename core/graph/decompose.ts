/** From a network and options to a tree decomposition. The same input always gives the same tree. */
import type { Network } from '../model/network';
import { DecompositionError } from './decomposition-error';
import { PATH_METHOD, type DecompositionOptions } from './decomposition-options';
import { eliminationPath, eliminationTree, positionsIn } from './elimination-tree';
import { clustersOf } from './from-order';
import { mergeClusters } from './merge';
import { narrowestOrder } from './narrowest';
import { FILE_ORDER } from './orderings';
import { findOrder, type NamedOrder } from './orders';
import { primalGraph, type Graph } from './primal-graph';
import { withBestRoot, withRoot } from './roots';
import { splitClusters } from './split';
import { topDownOrder } from './to-order';
import { childrenOf, type TreeDecomposition } from './tree-decomposition';

export type { DecompositionOptions };

/** In place of a heuristic: an elimination order, or a tree. Either must be valid for the network. */
export type Given =
  { readonly order: readonly number[] } | { readonly decomposition: TreeDecomposition };

export interface Decomposed {
  readonly decomposition: TreeDecomposition;
  /** The first variable is eliminated first. */
  readonly eliminationOrder: number[];
  /** Where the order came from, in words. */
  readonly heuristic: string;
  /** A sentence for each shortcut that the size of the model forced. */
  readonly notes: readonly string[];
}

/** Throws a `DecompositionError` if the model is too dense, or `rootCluster` names no cluster. */
export function decompose(
  network: Network,
  options: DecompositionOptions,
  given?: Given,
): Decomposed {
  const { rootHeuristic, rootCluster, minimiseHeight, maxSeparator } = options;
  const start =
    given && 'decomposition' in given
      ? fromTree(network, options, given.decomposition)
      : fromOrder(network, options, given?.order);
  const positions = positionsIn(start.eliminationOrder);
  const hasOwnRoot = options.decompositionMethod === PATH_METHOD || (given && !('order' in given));

  let tree = start.decomposition;
  if (maxSeparator !== null) {
    tree = mergeClusters(tree, ({ separatorSize }) => separatorSize > maxSeparator);
  }
  if (!hasOwnRoot || rootHeuristic !== null || minimiseHeight) {
    tree = withBestRoot(tree, { heuristic: rootHeuristic ?? 0, minimiseHeight });
  }
  tree = resize(tree, options, positions);
  if (rootCluster !== null && rootCluster !== tree.root) {
    const last = tree.clusters.length - 1;
    if (rootCluster > last) {
      throw new DecompositionError(`-R=${rootCluster}: the clusters are numbered 0 to ${last}`);
    }
    // Which variables are proper depends on the root, so the limits need applying again.
    tree = resize(withRoot(tree, rootCluster), options, positions);
  }
  return { ...start, decomposition: tree };
}

function fromTree(
  network: Network,
  options: DecompositionOptions,
  decomposition: TreeDecomposition,
): Decomposed {
  const eliminationOrder = topDownOrder(decomposition, [...network.variables.keys()]).reverse();
  const heuristic = 'Given decomposition';
  const branches = childrenOf(decomposition).some(({ length }) => length > 1);
  return options.decompositionMethod === PATH_METHOD && branches
    ? { ...fromOrder(network, options, eliminationOrder), heuristic: `${heuristic}, as a path` }
    : { decomposition, eliminationOrder, heuristic, notes: [] };
}

function fromOrder(
  network: Network,
  options: DecompositionOptions,
  given?: readonly number[],
): Decomposed {
  const graph = primalGraph(network);
  const { order, heuristic, approximated } = given
    ? { order: given.slice(), heuristic: 'Given order', approximated: 0 }
    : chooseOrder(network, graph, options);
  const shape = options.decompositionMethod === PATH_METHOD ? eliminationPath : eliminationTree;
  const { decomposition, coarsened } = clustersOf(graph, order, shape(graph, order));

  const notes: string[] = [];
  if (approximated > 0) {
    notes.push(
      `To save time, the last ${approximated} variables were ordered by approximate minimum degree.`,
    );
  }
  if (coarsened) {
    notes.push('To save memory, clusters that were almost all separator were merged.');
  }
  return { decomposition, eliminationOrder: order, heuristic, notes };
}

function chooseOrder(network: Network, graph: Graph, options: DecompositionOptions): NamedOrder {
  if (options.ordering !== null) return findOrder(network, options.ordering, graph);
  return options.decompositionMethod === PATH_METHOD
    ? findOrder(network, FILE_ORDER)
    : narrowestOrder(network, graph);
}

function resize(
  decomposition: TreeDecomposition,
  options: DecompositionOptions,
  positions: Int32Array,
): TreeDecomposition {
  const { minProperVariables, leafMerging, maxProperVariables } = options;
  const smallSize = (options.eliminationDegree ?? -1) + 1;
  let tree = decomposition;
  if (minProperVariables !== null) {
    tree = mergeClusters(tree, ({ properCount }) => properCount < minProperVariables);
  }
  if (leafMerging) {
    tree = mergeClusters(
      tree,
      ({ isLeaf, ownSize, separatorSize, properCount }) =>
        isLeaf &&
        (ownSize <= smallSize || separatorSize / (separatorSize + properCount) > leafMerging),
    );
  }
  return maxProperVariables ? splitClusters(tree, maxProperVariables, positions) : tree;
}
