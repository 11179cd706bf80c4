/**
 * Reverse Cuthill-McKee: breadth-first from a far end of each component, neighbours of low degree
 * first, and eliminating in reverse. It keeps neighbours close together in the order.
 */
import { Marks } from '../marks';
import type { Graph } from '../primal-graph';

/** Each sweep starts where the last one ended, which soon settles on a far end. */
const SWEEPS = 3;

export function reverseCuthillMcKee(graph: Graph): number[] {
  const lists = graph.toLists();
  for (const list of lists) list.sort((one, other) => lists[one].length - lists[other].length);
  const placed = new Marks(graph.size);
  const reached = new Marks(graph.size);
  const order: number[] = [];
  for (let start = 0; start < graph.size; start++) {
    if (placed.has(start)) continue;
    let sweep = [start];
    for (let round = 0; round < SWEEPS; round++) {
      sweep = sweep.slice(-1);
      reached.reset(sweep);
      for (const vertex of sweep) {
        for (const other of lists[vertex]) if (reached.add(other)) sweep.push(other);
      }
    }
    for (const vertex of sweep) {
      placed.add(vertex);
      order.push(vertex);
    }
  }
  return order.reverse();
}
