import type { Variable } from './variable';

/** First in, first out. A variable that is already waiting keeps its place. */
export class VariableQueue {
  private readonly ring: Int32Array;
  private readonly waiting: Uint8Array;
  private head = 0;
  private count = 0;

  constructor(private readonly variables: readonly Variable[]) {
    this.ring = new Int32Array(variables.length);
    this.waiting = new Uint8Array(variables.length);
  }

  get isEmpty(): boolean {
    return this.count === 0;
  }

  push({ index }: Variable): void {
    if (this.waiting[index] === 1) return;
    this.waiting[index] = 1;
    const tail = this.head + this.count++;
    this.ring[tail < this.ring.length ? tail : tail - this.ring.length] = index;
  }

  pop(): Variable {
    const index = this.ring[this.head];
    if (++this.head === this.ring.length) this.head = 0;
    this.count--;
    this.waiting[index] = 0;
    return this.variables[index];
  }

  clear(): void {
    while (this.count > 0) this.pop();
  }
}

/** Highest rank first, so that costs sweep down the order in one pass. A binary heap. */
export class RankQueue {
  private readonly heap: Variable[];
  private readonly waiting: Uint8Array;
  private count = 0;

  constructor(variables: readonly Variable[]) {
    this.heap = [...variables];
    this.waiting = new Uint8Array(variables.length);
  }

  get isEmpty(): boolean {
    return this.count === 0;
  }

  push(variable: Variable): void {
    if (this.waiting[variable.index] === 1) return;
    this.waiting[variable.index] = 1;
    const { heap } = this;
    let hole = this.count++;
    while (hole > 0 && heap[(hole - 1) >> 1].rank < variable.rank) {
      heap[hole] = heap[(hole - 1) >> 1];
      hole = (hole - 1) >> 1;
    }
    heap[hole] = variable;
  }

  pop(): Variable {
    const { heap } = this;
    const highest = heap[0];
    const moved = heap[--this.count];
    let hole = 0;
    for (let child = 1; child < this.count; child = 2 * hole + 1) {
      if (child + 1 < this.count && heap[child + 1].rank > heap[child].rank) child++;
      if (heap[child].rank <= moved.rank) break;
      heap[hole] = heap[child];
      hole = child;
    }
    heap[hole] = moved;
    this.waiting[highest.index] = 0;
    return highest;
  }

  clear(): void {
    while (this.count > 0) this.waiting[this.heap[--this.count].index] = 0;
  }
}
