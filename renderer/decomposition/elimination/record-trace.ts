import { eliminationSteps } from '../../../core/graph/fill';
import { primalGraph } from '../../../core/graph/primal-graph';
import type { Network } from '../../../core/model/network';
import type { EliminationTrace } from './trace';

/** Of either kind. The page goes through all of them at each step. */
const MAX_EDGES = 1_000_000;

/** Ends before the first step that could take the fill past the limit. */
export function recordTrace(
  network: Network,
  order: Int32Array,
  maxEdges = MAX_EDGES,
): EliminationTrace {
  const graph = primalGraph(network);
  if (graph.edgeCount > maxEdges) throw new Error('The graph has too many edges to draw them.');
  const edges: number[] = [];
  const degrees = new Int32Array(order.length);
  for (const variable of order) {
    for (const other of graph.neighbours(variable)) {
      degrees[variable]++;
      if (variable < other) edges.push(variable, other);
    }
  }

  const fill: number[] = [];
  const fillEnds: number[] = [];
  const fits = (degree: number): boolean => fill.length + degree * (degree - 1) <= 2 * maxEdges;
  if (!fits(degrees[order[0]])) throw new Error('The first variable has too many neighbours.');
  for (const { neighbours, fillEdges } of eliminationSteps(network, Array.from(order))) {
    for (const neighbour of neighbours) degrees[neighbour]--;
    for (const end of fillEdges.flat()) {
      degrees[end]++;
      fill.push(end);
    }
    fillEnds.push(fill.length);
    if (fillEnds.length < order.length && !fits(degrees[order[fillEnds.length]])) break;
  }
  return {
    order,
    edges: Int32Array.from(edges),
    fill: Int32Array.from(fill),
    fillEnds: Int32Array.from(fillEnds),
  };
}
