import type { Decision } from './decision';
import type { Arrival } from './listener';

/** A subtree that is still to be searched. */
export interface OpenNode extends Arrival {
  /** Null for the root. */
  readonly path: Decision | null;
  readonly bound: number;
}

/** The open nodes, least bound first and then deepest first. A binary heap. */
export class Frontier {
  private readonly heap: OpenNode[];

  constructor({ via, parent }: Arrival, rootBound: number) {
    this.heap = [{ via, parent, path: null, bound: rootBound }];
  }

  get size(): number {
    return this.heap.length;
  }

  get leastBound(): number {
    return this.heap.at(0)?.bound ?? Infinity;
  }

  push(node: OpenNode): void {
    const { heap } = this;
    let hole = heap.length;
    while (hole > 0 && precedes(node, heap[(hole - 1) >> 1])) {
      heap[hole] = heap[(hole - 1) >> 1];
      hole = (hole - 1) >> 1;
    }
    heap[hole] = node;
  }

  pop(): OpenNode {
    const { heap } = this;
    const first = heap[0];
    const moved = heap.pop();
    if (moved === undefined || heap.length === 0) return first;
    let hole = 0;
    for (let child = 1; child < heap.length; child = 2 * hole + 1) {
      if (child + 1 < heap.length && precedes(heap[child + 1], heap[child])) child++;
      if (!precedes(heap[child], moved)) break;
      heap[hole] = heap[child];
      hole = child;
    }
    heap[hole] = moved;
    return first;
  }
}

function precedes(first: OpenNode, second: OpenNode): boolean {
  if (first.bound !== second.bound) return first.bound < second.bound;
  return (first.path?.depth ?? 0) > (second.path?.depth ?? 0);
}
