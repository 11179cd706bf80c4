/** A set of small numbers that empties in constant time. */
export class Marks {
  private readonly stamps: Int32Array;
  private stamp = 1;

  constructor(size: number) {
    this.stamps = new Int32Array(size);
  }

  clear(): void {
    this.stamp++;
  }

  /** Leaves just these in the set. */
  reset(items: readonly number[]): void {
    const { stamps } = this;
    const stamp = ++this.stamp;
    for (let index = 0; index < items.length; index++) stamps[items[index]] = stamp;
  }

  has(item: number): boolean {
    return this.stamps[item] === this.stamp;
  }

  /** Whether it is new. */
  add(item: number): boolean {
    if (this.has(item)) return false;
    this.stamps[item] = this.stamp;
    return true;
  }

  countAmong(items: readonly number[]): number {
    const { stamps, stamp } = this;
    let count = 0;
    for (let index = 0; index < items.length; index++) if (stamps[items[index]] === stamp) count++;
    return count;
  }
}
