/** A binary heap of the numbers below some size, least key first, whose keys can change. */
export class VertexQueue {
  private readonly heap: Int32Array;
  /** Where each vertex is in the heap, or -1 once it has left. */
  private readonly places: Int32Array;
  private readonly keys: Float64Array;
  private readonly ranks: ArrayLike<number>;
  private count: number;

  /** Of two equal keys, that of lower rank comes first. By default a vertex is its own rank. */
  constructor(size: number, keyOf: (vertex: number) => number, ranks?: ArrayLike<number>) {
    this.heap = new Int32Array(size).map((_, vertex) => vertex);
    this.places = this.heap.slice();
    this.keys = new Float64Array(size).map((_, vertex) => keyOf(vertex));
    this.ranks = ranks ?? this.heap.slice();
    this.count = size;
    for (let place = (size >> 1) - 1; place >= 0; place--) this.sink(this.heap[place]);
  }

  get length(): number {
    return this.count;
  }

  has(vertex: number): boolean {
    return this.places[vertex] >= 0;
  }

  keyOf(vertex: number): number {
    return this.keys[vertex];
  }

  /** Does nothing to a vertex that has left. */
  update(vertex: number, key: number): void {
    const before = this.keys[vertex];
    if (key === before || !this.has(vertex)) return;
    this.keys[vertex] = key;
    if (key < before) this.rise(vertex);
    else this.sink(vertex);
  }

  pop(): number {
    const first = this.heap[0];
    this.remove(first);
    return first;
  }

  remove(vertex: number): void {
    const last = this.heap[--this.count];
    if (last !== vertex) {
      this.put(last, this.places[vertex]);
      this.rise(last);
      this.sink(last);
    }
    this.places[vertex] = -1;
  }

  private rise(vertex: number): void {
    let place = this.places[vertex];
    while (place > 0 && this.precedes(vertex, this.heap[(place - 1) >> 1])) {
      this.put(this.heap[(place - 1) >> 1], place);
      place = (place - 1) >> 1;
    }
    this.put(vertex, place);
  }

  private sink(vertex: number): void {
    const { heap, count } = this;
    let place = this.places[vertex];
    for (let child = 2 * place + 1; child < count; child = 2 * place + 1) {
      if (child + 1 < count && this.precedes(heap[child + 1], heap[child])) child++;
      if (!this.precedes(heap[child], vertex)) break;
      this.put(heap[child], place);
      place = child;
    }
    this.put(vertex, place);
  }

  private precedes(first: number, second: number): boolean {
    const { keys, ranks } = this;
    return keys[first] === keys[second] ? ranks[first] < ranks[second] : keys[first] < keys[second];
  }

  private put(vertex: number, place: number): void {
    this.heap[place] = vertex;
    this.places[vertex] = place;
  }
}
