/**
 * Minimum fill-in (Rose): eliminates a vertex whose neighbours lack the fewest edges among them.
 * The counts are kept up to date edge by edge, at the cost of one adjacency list for each fill edge.
 */
import { Marks } from '../marks';
import type { Graph } from '../primal-graph';
import { ShrinkingGraph } from '../shrinking-graph';
import { VertexQueue } from '../vertex-queue';
import { eliminateGreedily, workLimit, type FoundOrder } from './greedy';

/** Ties go to the lowest rank, or else to the lowest vertex. */
export function minimumFill(
  original: Graph,
  ranks?: ArrayLike<number>,
  limit = workLimit(original.size),
): FoundOrder {
  const graph = new ShrinkingGraph(original);
  const counts = new FillCounts(graph, original.size, limit);
  const queue = new VertexQueue(original.size, (vertex) => counts.missing[vertex], ranks);
  return eliminateGreedily(graph, queue, limit, (vertex) => {
    for (const changed of counts.eliminate(vertex)) queue.update(changed, counts.missing[changed]);
  });
}

class FillCounts {
  /** For each vertex, the pairs of its neighbours that are not adjacent. */
  readonly missing: Float64Array;
  private readonly adjacent: Marks;
  private readonly changed: Marks;

  /** Gives up once the work is past the limit, when the counts are no longer used. */
  constructor(
    private readonly graph: ShrinkingGraph,
    size: number,
    limit: number,
  ) {
    const { degrees } = graph;
    this.missing = Float64Array.from(degrees).map((degree) => (degree * (degree - 1)) / 2);
    this.adjacent = new Marks(size);
    this.changed = new Marks(size);
    for (let vertex = 0; vertex < size && graph.work <= limit; vertex++) {
      const neighbours = graph.neighbours(vertex);
      this.adjacent.reset(neighbours);
      for (const other of neighbours) {
        // Each edge once, reading the shorter list. A triangle is met by two edges of each corner.
        if ((degrees[other] - degrees[vertex] || other - vertex) > 0) continue;
        const triangles = this.adjacent.countAmong(graph.neighbours(other));
        this.missing[vertex] -= triangles / 2;
        this.missing[other] -= triangles / 2;
      }
    }
  }

  /** Returns the vertices whose counts changed. */
  eliminate(vertex: number): number[] {
    const { graph, missing, adjacent } = this;
    const { degrees } = graph;
    // With hubs last, their long lists are read only if they gain an edge.
    const neighbours = [...graph.neighbours(vertex)].sort(
      (one, other) => degrees[one] - degrees[other],
    );
    const changed = neighbours.slice();
    this.changed.reset(changed);
    for (let index = 0; missing[vertex] > 0; index++) {
      const first = neighbours[index];
      adjacent.reset(graph.neighbours(first));
      for (let later = index + 1; later < neighbours.length; later++) {
        if (adjacent.add(neighbours[later])) this.addEdge(first, neighbours[later], changed);
      }
    }
    // A neighbour loses the pairs that `vertex` made with vertices outside the clique.
    for (const other of neighbours) missing[other] -= degrees[other] - neighbours.length;
    graph.remove(vertex);
    return changed;
  }

  /** The neighbours of `first` are marked as adjacent. */
  private addEdge(first: number, second: number, changed: number[]): void {
    const { graph, missing, adjacent } = this;
    const candidates = graph.neighbours(second);
    let common = 0;
    for (let index = 0; index < candidates.length; index++) {
      const candidate = candidates[index];
      if (!adjacent.has(candidate)) continue;
      common++;
      missing[candidate]--;
      if (this.changed.add(candidate)) changed.push(candidate);
    }
    missing[first] += graph.degrees[first] - common;
    missing[second] += graph.degrees[second] - common;
    graph.join(first, second);
  }
}
