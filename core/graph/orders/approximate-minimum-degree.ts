/**
 * Approximate minimum degree (Amestoy, Davis and Duff). Fill edges are never stored: an eliminated
 * vertex stays as an element, which stands for the clique of its members, so memory stays linear.
 * Degrees are upper bounds, and vertices with the same neighbours move as one.
 */
import { Marks } from '../marks';
import type { Graph } from '../primal-graph';
import { VertexQueue } from '../vertex-queue';

export function approximateMinimumDegree(graph: Graph): number[] {
  return new QuotientGraph(graph).eliminateAll();
}

class QuotientGraph {
  /** Of a vertex, the neighbours that no element accounts for. Of an element, its members. */
  private readonly vertices: number[][];
  private readonly elements: number[][];
  /** How many vertices each stands for. Zero once it is eliminated, or merged into another. */
  private readonly weights: Int32Array;
  /** The vertices that one stands for form a ring. */
  private readonly nextTwin: Int32Array;
  /** The weight of an element's members. Zero once another element has absorbed it. */
  private readonly sizes: Int32Array;
  /** The weight that an element holds, or a vertex sees, outside the newest element. */
  private readonly outside: Int32Array;
  private readonly marks: Marks;
  private readonly queue: VertexQueue;
  private readonly hubs: number[] = [];
  private readonly order: number[] = [];

  constructor(private readonly graph: Graph) {
    const { size } = graph;
    this.vertices = graph.toLists();
    this.elements = this.vertices.map(() => []);
    this.weights = new Int32Array(size).fill(1);
    this.nextTwin = new Int32Array(size).map((_, vertex) => vertex);
    this.sizes = new Int32Array(size);
    this.outside = new Int32Array(size);
    this.marks = new Marks(size);
    this.queue = new VertexQueue(size, (vertex) => graph.degree(vertex));
    // Hubs would be read at almost every step. They go last, as they would anyway.
    for (let vertex = 0; vertex < size; vertex++) {
      if (graph.degree(vertex) <= 10 * Math.sqrt(size)) continue;
      this.hubs.push(vertex);
      this.weights[vertex] = 0;
      this.queue.remove(vertex);
    }
  }

  eliminateAll(): number[] {
    while (this.queue.length > 0) this.eliminate(this.queue.pop());
    const { graph, hubs } = this;
    return this.order.concat(hubs.sort((one, other) => graph.degree(one) - graph.degree(other)));
  }

  private eliminate(pivot: number): void {
    const { weights, outside, queue } = this;
    this.emit(pivot);
    const members = this.gatherMembers(pivot);
    this.measureElements(members);
    for (const member of members) this.prune(member, pivot);
    for (const member of members) {
      if (outside[member] > 0) continue;
      queue.remove(member);
      this.emit(member);
    }
    this.mergeTwins(members.filter((member) => weights[member] > 0));

    const left = members.filter((member) => weights[member] > 0);
    const size = left.reduce((sum, member) => sum + weights[member], 0);
    this.vertices[pivot] = left;
    this.sizes[pivot] = size;
    const remaining = this.graph.size - this.order.length;
    for (const member of left) {
      const reach = size + Math.min(outside[member], queue.keyOf(member));
      queue.update(member, Math.min(reach, remaining) - weights[member]);
    }
  }

  private emit(vertex: number): void {
    let twin = vertex;
    do this.order.push((twin = this.nextTwin[twin]));
    while (twin !== vertex);
    this.weights[vertex] = 0;
  }

  /** The pivot's neighbours, which it leaves marked. It absorbs the elements that it was in. */
  private gatherMembers(pivot: number): number[] {
    const { vertices, weights, marks } = this;
    const members: number[] = [];
    marks.clear();
    for (const source of [pivot, ...this.elements[pivot]]) {
      for (const vertex of vertices[source]) {
        if (weights[vertex] > 0 && marks.add(vertex)) members.push(vertex);
      }
      this.absorb(source);
    }
    return members;
  }

  private measureElements(members: readonly number[]): void {
    const { outside, sizes, marks } = this;
    for (const member of members) {
      const weight = this.weights[member];
      for (const element of this.elements[member]) {
        if (marks.add(element)) outside[element] = sizes[element];
        outside[element] -= weight;
      }
    }
  }

  /** Drops from a member's lists all that the new element covers. */
  private prune(member: number, pivot: number): void {
    const { outside, weights, marks } = this;
    const elements = this.elements[member];
    const vertices = this.vertices[member];
    let seen = 0;
    let kept = 0;
    for (const element of elements) {
      if (outside[element] > 0) {
        elements[kept++] = element;
        seen += outside[element];
      } else if (this.sizes[element] > 0) this.absorb(element);
    }
    elements[kept++] = pivot;
    if (kept < elements.length) elements.length = kept;

    kept = 0;
    for (const vertex of vertices) {
      if (weights[vertex] === 0 || marks.has(vertex)) continue;
      vertices[kept++] = vertex;
      seen += weights[vertex];
    }
    if (kept < vertices.length) vertices.length = kept;
    outside[member] = Math.min(seen, this.graph.size);
  }

  private absorb(element: number): void {
    this.sizes[element] = 0;
    this.vertices[element] = [];
  }

  private mergeTwins(members: readonly number[]): void {
    const { weights, nextTwin } = this;
    const byHash = new Map<number, number>();
    for (const member of members) {
      const hash = (hashOf(this.elements[member]) + hashOf(this.vertices[member])) >> 2;
      const twin = byHash.get(hash);
      if (twin === undefined || !this.areTwins(twin, member)) {
        byHash.set(hash, member);
        continue;
      }
      weights[twin] += weights[member];
      weights[member] = 0;
      [nextTwin[twin], nextTwin[member]] = [nextTwin[member], nextTwin[twin]];
      this.queue.remove(member);
    }
  }

  private areTwins(first: number, second: number): boolean {
    return [this.elements, this.vertices].every((lists) => {
      const { length } = lists[first];
      this.marks.reset(lists[first]);
      return lists[second].length === length && this.marks.countAmong(lists[second]) === length;
    });
  }
}

/** The same in any order. */
function hashOf(items: readonly number[]): number {
  let hash = 0;
  for (const item of items) hash = (hash + Math.imul(item + 1, item ^ 0x9e3779b9)) | 0;
  return hash;
}
