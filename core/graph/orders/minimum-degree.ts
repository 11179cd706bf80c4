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
    // With hubs last, their long lists are seldom read.
    const byDegree = [...neighbours].sort((x, y) => graph.degrees[x] - graph.degrees[y]);
    // A vertex of least degree that sees all the others is in a clique, with nothing to add.
    for (let index = 1; index < byDegree.length && byDegree.length < queue.length; index++) {
      graph.joinToAll(byDegree[index - 1], byDegree, index);
    }
    for (const neighbour of neighbours) queue.update(neighbour, graph.degrees[neighbour]);
  });
}
