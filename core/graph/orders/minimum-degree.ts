/** Minimum degree (Markowitz; Tinney and Walker): eliminates a vertex with the fewest neighbours. */
import type { Graph } from '../primal-graph';
import { ShrinkingGraph } from '../shrinking-graph';
import { VertexQueue } from '../vertex-queue';
import { eliminateGreedily, workLimit, type FoundOrder } from './greedy';

export function minimumDegree(original: Graph, limit = workLimit(original.size)): FoundOrder {
  const graph = new ShrinkingGraph(original);
  const queue = new VertexQueue(original.size, (vertex) => graph.degrees[vertex]);
  return eliminateGreedily(graph, queue, limit, (vertex) => {
    const neighbours = graph.remove(vertex);
    // If the least degree is that of a clique, there is nothing to add.
    if (neighbours.length < queue.length) {
      for (let index = 1; index < neighbours.length; index++) {
        graph.joinToAll(neighbours[index - 1], neighbours, index);
      }
    }
    for (const neighbour of neighbours) queue.update(neighbour, graph.degrees[neighbour]);
  });
}
