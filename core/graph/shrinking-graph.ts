import { Marks } from './marks';
import { Graph } from './primal-graph';

/** A graph that loses vertices and gains edges. It counts its work, for callers with a budget. */
export class ShrinkingGraph {
  /** Roughly, the list entries read so far. */
  work = 0;
  readonly degrees: Int32Array;
  /** A list keeps its removed vertices until it is next read, so that removal is cheap. */
  private readonly lists: number[][];
  private readonly removed: Uint8Array;
  private readonly adjacent: Marks;

  constructor(graph: Graph) {
    this.lists = graph.toLists();
    this.degrees = new Int32Array(graph.size).map((_, vertex) => graph.degree(vertex));
    this.removed = new Uint8Array(graph.size);
    this.adjacent = new Marks(graph.size);
  }

  neighbours(vertex: number): readonly number[] {
    const list = this.lists[vertex];
    this.work += list.length;
    if (list.length > this.degrees[vertex]) {
      let kept = 0;
      for (let index = 0; index < list.length; index++) {
        if (this.removed[list[index]] === 0) list[kept++] = list[index];
      }
      list.length = kept;
    }
    return list;
  }

  /** The two must not be neighbours yet. */
  join(first: number, second: number): void {
    this.lists[first].push(second);
    this.lists[second].push(first);
    this.degrees[first]++;
    this.degrees[second]++;
  }

  /** Joins `vertex` to those of `others`, from `start` on, that are not its neighbours yet. */
  joinToAll(vertex: number, others: readonly number[], start = 0): number[] {
    const joined: number[] = [];
    this.adjacent.reset(this.neighbours(vertex));
    this.work += others.length - start;
    for (let index = start; index < others.length; index++) {
      const other = others[index];
      if (other === vertex || this.adjacent.has(other)) continue;
      this.join(vertex, other);
      joined.push(other);
    }
    return joined;
  }

  /** Returns the neighbours that it had. */
  remove(vertex: number): readonly number[] {
    const neighbours = this.neighbours(vertex);
    for (const neighbour of neighbours) this.degrees[neighbour]--;
    this.removed[vertex] = 1;
    this.degrees[vertex] = 0;
    this.lists[vertex] = [];
    return neighbours;
  }

  /** As it is now, with the removed vertices isolated. */
  snapshot(): Graph {
    return Graph.fromLists(this.lists.map((_, vertex) => this.neighbours(vertex)));
  }
}
