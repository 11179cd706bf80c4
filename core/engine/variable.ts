import type { Link } from './link';
import type { Trail } from './trail';

/**
 * A variable during search: its domain as a sparse set, its unary costs, and the functions that
 * still involve it. A removed value has an infinite unary cost, so most loops need no other test.
 */
export class Variable {
  /** The first `size` are in the domain, in no order. */
  readonly values: Int32Array;
  /** The cell of value 0's unary cost. The others follow. */
  readonly unary: number;
  /** A cell that is never below the greatest unary cost. */
  readonly dearestCell: number;

  /** The place in the order of directional consistency. Costs flow toward rank 0. */
  rank: number;
  /** The highest cluster that holds it, clusters being numbered in preorder. */
  cluster = 0;
  /** The value once assigned. Before that, whatever value is being tried out. */
  value = 0;
  /** The value that last had no cost, neither its own nor in any function. */
  support = 0;
  /** Scratch for visiting each variable once: see `Engine.newStamp`. */
  stamp = 0;

  firstLink: Link | null = null;
  degree = 0;
  /** The failures that its functions were blamed for. */
  conflicts = 0;

  private lastLink: Link | null = null;
  private readonly sizeCell: number;

  constructor(
    private readonly trail: Trail,
    readonly index: number,
    readonly capacity: number,
  ) {
    this.rank = index;
    this.sizeCell = trail.allocate(2 + capacity);
    this.dearestCell = this.sizeCell + 1;
    this.unary = this.sizeCell + 2;
    this.values = new Int32Array(capacity);
    trail.cells[this.sizeCell] = capacity;
    // The hint beside a value's unary cost is its position in `values`.
    for (let value = 0; value < capacity; value++) this.place(value, value);
  }

  get size(): number {
    return this.trail.cells[this.sizeCell] | 0;
  }

  cost(value: number): number {
    return this.trail.cells[this.unary + value];
  }

  has(value: number): boolean {
    return this.cost(value) !== Infinity;
  }

  cheapestValue(): number {
    let cheapest = this.values[0];
    for (let index = this.size - 1; index > 0; index--) {
      if (this.cost(this.values[index]) < this.cost(cheapest)) cheapest = this.values[index];
    }
    return cheapest;
  }

  /** Moves the last value into the gap, so a loop that removes values must run backward. */
  drop(value: number): void {
    const last = this.size - 1;
    this.place(this.values[last], this.trail.hints[this.unary + value]);
    this.place(value, last);
    this.trail.set(this.sizeCell, last);
    this.trail.set(this.unary + value, Infinity);
  }

  /** Points a new link at one end of the list, ready for `attach`. */
  aim(link: Link, end: 'front' | 'back'): void {
    if (end === 'front') link.next = this.firstLink;
    else link.previous = this.lastLink;
  }

  /** Dancing links: a detached link remembers its neighbours, and goes back between them. */
  attach(link: Link): void {
    this.joinAfter(link.previous, link);
    this.joinBefore(link.next, link);
    this.degree++;
  }

  detach(link: Link): void {
    this.joinAfter(link.previous, link.next);
    this.joinBefore(link.next, link.previous);
    this.degree--;
  }

  private joinAfter(previous: Link | null, next: Link | null): void {
    if (previous === null) this.firstLink = next;
    else previous.next = next;
  }

  private joinBefore(next: Link | null, previous: Link | null): void {
    if (next === null) this.lastLink = previous;
    else next.previous = previous;
  }

  private place(value: number, position: number): void {
    this.values[position] = value;
    this.trail.hints[this.unary + value] = position;
  }
}
