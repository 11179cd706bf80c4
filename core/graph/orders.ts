/** The elimination orders that `-O` names. In each, the first variable is eliminated first. */
import type { Network } from '../model/network';
import { DecompositionError } from './decomposition-error';
import { ORDERINGS } from './orderings';
import { approximateMinimumDegree } from './orders/approximate-minimum-degree';
import { reverseCuthillMcKee } from './orders/cuthill-mckee';
import type { FoundOrder } from './orders/greedy';
import { lexicographic } from './orders/lexicographic';
import { maximumCardinality } from './orders/maximum-cardinality';
import { minimumDegree } from './orders/minimum-degree';
import { minimumFill } from './orders/minimum-fill';
import { maximumSpanningTree } from './orders/spanning-tree';
import { topological } from './orders/topological';
import { primalGraph, type Graph } from './primal-graph';

export { ORDERINGS };

export interface NamedOrder extends FoundOrder {
  readonly heuristic: string;
}

type Ordering = (typeof ORDERINGS)[number]['value'];

/** The graph is built only for those that ask for it. */
type Algorithm = (network: Network, graph: () => Graph) => number[] | FoundOrder;

const ALGORITHMS: Readonly<Record<Ordering, Algorithm>> = {
  [-1]: (_, graph) => maximumCardinality(graph()),
  [-2]: (_, graph) => minimumDegree(graph()),
  [-3]: (_, graph) => minimumFill(graph()),
  [-4]: maximumSpanningTree,
  [-5]: (_, graph) => reverseCuthillMcKee(graph()),
  [-6]: (_, graph) => approximateMinimumDegree(graph()),
  [-7]: ({ variables }) => [...variables.keys()].reverse(),
  [-8]: lexicographic,
  [-9]: topological,
};

export function eliminationOrder(network: Network, ordering: number): number[] {
  return findOrder(network, ordering).order;
}

export function findOrder(network: Network, ordering: number, graph?: Graph): NamedOrder {
  const entry = ORDERINGS.find(({ value }) => value === ordering);
  if (!entry) throw new DecompositionError(`there is no ordering ${ordering}`);
  const found = ALGORITHMS[entry.value](network, () => graph ?? primalGraph(network));
  const result = Array.isArray(found) ? { order: found, work: 0, approximated: 0 } : found;
  return { ...result, heuristic: entry.name };
}
