/** The loop that minimum degree and minimum fill-in share: eliminate the best vertex, and rescore. */
import type { ShrinkingGraph } from '../shrinking-graph';
import type { VertexQueue } from '../vertex-queue';
import { approximateMinimumDegree } from './approximate-minimum-degree';

/** About a second for 10,000 vertices. */
const BASE_WORK = 110_000_000;
const WORK_PER_VERTEX = 4000;

export interface FoundOrder {
  /** The first to be eliminated comes first. */
  readonly order: number[];
  /** In list entries read. */
  readonly work: number;
  /** How many vertices, at the end, were left to approximate minimum degree for lack of budget. */
  readonly approximated: number;
}

export function workLimit(vertices: number): number {
  return BASE_WORK + WORK_PER_VERTEX * vertices;
}

/** `eliminate` must keep the queue up to date for as long as the work is within the limit. */
export function eliminateGreedily(
  graph: ShrinkingGraph,
  queue: VertexQueue,
  limit: number,
  eliminate: (vertex: number) => void,
): FoundOrder {
  const order: number[] = [];
  while (queue.length > 0 && graph.work <= limit) {
    const vertex = queue.pop();
    order.push(vertex);
    eliminate(vertex);
  }
  const rest = queue.length > 0 ? approximateMinimumDegree(graph.snapshot()) : [];
  return {
    order: order.concat(rest.filter((vertex) => queue.has(vertex))),
    work: graph.work,
    approximated: queue.length,
  };
}
