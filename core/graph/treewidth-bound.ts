/**
 * Minor-min-width (Gogate and Dechter; Bodlaender, Koster and Wolle). Treewidth is at least the least
 * degree, and no minor has more. So contract a vertex of least degree into a neighbour, over and over.
 */
import type { Network } from '../model/network';
import { Marks } from './marks';
import { primalGraph, type Graph } from './primal-graph';
import { ShrinkingGraph } from './shrinking-graph';
import { VertexQueue } from './vertex-queue';

/** Stopping early only weakens the bound. */
const WORK_LIMIT = 100_000_000;
/** A vertex with more neighbours is slow to examine, and a poor partner anyway. */
const HUB_DEGREE = 500;

/** No decomposition of the network is narrower. */
export function treewidthLowerBound(network: Network): number {
  const graph = primalGraph(network);
  const arity = network.functions.reduce((most, { scope }) => Math.max(most, scope.length), 0);
  // A graph that is one function's clique leaves nothing to find.
  if (arity > 0 && graph.edgeCount === (arity * (arity - 1)) / 2) return arity - 1;
  return Math.max(arity - 1, contract(graph, 'least-degree'), contract(graph, 'least-common'));
}

function contract(original: Graph, partner: 'least-degree' | 'least-common'): number {
  const graph = new ShrinkingGraph(original);
  const { degrees } = graph;
  const queue = new VertexQueue(original.size, (vertex) => degrees[vertex]);
  const adjacent = new Marks(original.size);
  const loss = (vertex: number): number => {
    if (partner === 'least-degree') return 0;
    return degrees[vertex] > HUB_DEGREE
      ? HUB_DEGREE
      : adjacent.countAmong(graph.neighbours(vertex));
  };

  let bound = 0;
  while (queue.length > bound + 1 && graph.work < WORK_LIMIT) {
    const neighbours = graph.remove(queue.pop());
    bound = Math.max(bound, neighbours.length);
    if (neighbours.length > 1) {
      adjacent.reset(neighbours);
      const scores = neighbours.map((other) => loss(other) * original.size + degrees[other]);
      const least = scores.reduce((one, other) => Math.min(one, other));
      graph.joinToAll(neighbours[scores.indexOf(least)], neighbours);
    }
    for (const other of neighbours) queue.update(other, degrees[other]);
  }
  return bound;
}
