/**
 * Russian doll search along a tree (RDS-BTD, Sanchez, Allouche, de Givry and Schiex). From the
 * leaves up, each cluster's subproblem is solved without the functions that reach its separator.
 * That optimum bounds the subproblem in every larger doll, whatever the separator takes.
 */
import type { Network } from '../../model/network';
import { NONE, OUTCOME } from '../../trace/nodes';
import { flatten, type Search } from '../events';
import type { SearchRequest } from '../settings';
import type { ClusterNode, ClusterTree } from './cluster-tree';
import type { Memory } from './memory';
import { searchSubtree } from './subtree';

export function* searchWithDolls(
  network: Network,
  tree: ClusterTree,
  memory: Memory,
  request: SearchRequest,
): Search {
  const [top] = tree.nodes;
  const parent =
    request.listener?.visit({
      ...request.root,
      path: null,
      outcome: OUTCOME.split,
      lowerBound: 0,
      upperBound: network.bound,
      cluster: top.id,
      culpritFunction: null,
      culpritVariable: null,
    }) ?? NONE;
  if (
    !(yield* solveDolls(network, tree, memory, {
      ...request,
      root: { via: 'doll', parent },
      cutoffAfter: (cost) => cost,
    }))
  )
    return;
  yield* searchSubtree(network, tree, top, memory, { ...request, root: { via: 'enter', parent } });
}

/** Fills in the floors of all clusters but the root. Returns false if some doll has no solution. */
function* solveDolls(
  network: Network,
  tree: ClusterTree,
  memory: Memory,
  request: SearchRequest,
): Search<boolean> {
  const { floors } = memory;
  let bound = 0;
  for (const node of tree.nodes.slice(1).reverse()) {
    const doll = dollOf(network, tree, node);
    let optimum = Infinity;
    for (const event of flatten(searchSubtree(doll, tree, node, memory, request))) {
      if (event.type === 'solution') optimum = event.cost;
      else if (event.type === 'slice') yield event;
    }
    if (optimum === Infinity) return false;

    floors[node.index] = optimum;
    forgetRelaxedResults(tree, node, memory);
    bound += node.children.reduce((gain, child) => gain - floors[child.index], optimum);
    yield { type: 'bound', bound };
  }
  return true;
}

function dollOf(network: Network, { homes }: ClusterTree, { index, end }: ClusterNode): Network {
  const inside = (variable: number): boolean => homes[variable] >= index && homes[variable] < end;
  return {
    ...network,
    variables: network.variables.map((variable, at) =>
      inside(at) ? variable : { name: variable.name, size: 1 },
    ),
    functions: network.functions.filter(({ scope }) => scope.length > 0 && scope.every(inside)),
  };
}

/** A cluster whose separator reaches out of the doll was solved without some of its functions. */
function forgetRelaxedResults(
  { nodes, homes }: ClusterTree,
  doll: ClusterNode,
  { cache }: Memory,
): void {
  for (const { index, separator } of nodes.slice(doll.index + 1, doll.end)) {
    if (separator.some((variable) => homes[variable] < doll.index)) cache.forget(index);
    else cache.dropPending(index);
  }
}
