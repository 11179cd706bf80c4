/**
 * Maximum cardinality search (Tarjan and Yannakakis): visits the vertex with the most visited
 * neighbours, and eliminates in reverse. It adds no edge to a chordal graph.
 */
import type { Graph } from '../primal-graph';
import { VertexQueue } from '../vertex-queue';

export function maximumCardinality(graph: Graph): number[] {
  const queue = new VertexQueue(graph.size, () => 0);
  const visited: number[] = [];
  while (queue.length > 0) {
    const vertex = queue.pop();
    visited.push(vertex);
    for (const other of graph.neighbours(vertex)) queue.update(other, queue.keyOf(other) - 1);
  }
  return visited.reverse();
}
