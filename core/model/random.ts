/** A small seeded generator (Mulberry32), so that a seed gives the same run everywhere. */
export class Random {
  private state: number;

  constructor(seed: number) {
    this.state = (seed | 0) ^ Math.floor(seed / 2 ** 32);
  }

  /** From 0 up to, but not including, 1. */
  fraction(): number {
    this.state = (this.state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(this.state ^ (this.state >>> 15), this.state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  }

  below(limit: number): number {
    return Math.floor(this.fraction() * limit);
  }

  /** The numbers below `count`, in a random order. */
  permutation(count: number): Int32Array {
    const order = new Int32Array(count);
    for (let next = 0; next < count; next++) {
      const place = this.below(next + 1);
      order[next] = order[place];
      order[place] = next;
    }
    return order;
  }
}
