const PROBABILITY_BITS = 11;
const CERTAIN = 1 << PROBABILITY_BITS;
const ADAPTATION_SHIFT = 5;
const MIN_RANGE = 2 ** 24;

/** Adaptive estimates that a bit is 0, each starting at one half. */
export function probabilities(count: number): Uint16Array {
  return new Uint16Array(count).fill(CERTAIN / 2);
}

/** The binary arithmetic coder of LZMA. */
export class RangeEncoder {
  readonly bytes: number[] = [0];
  private low = 0;
  private range = 0xffffffff;

  bit(model: Uint16Array, context: number, bit: number): void {
    const probability = model[context];
    const split = (this.range >>> PROBABILITY_BITS) * probability;
    if (bit === 0) {
      this.range = split;
      model[context] += (CERTAIN - probability) >> ADAPTATION_SHIFT;
    } else {
      this.low += split;
      this.range -= split;
      model[context] -= probability >> ADAPTATION_SHIFT;
    }
    this.normalise();
  }

  /** Bits from the highest down, each in the context of those before it. */
  tree(model: Uint16Array, base: number, bits: number, value: number): void {
    for (let shift = bits - 1, node = 1; shift >= 0; shift--) {
      const bit = (value >>> shift) & 1;
      this.bit(model, base + node, bit);
      node = 2 * node + bit;
    }
  }

  reverseTree(model: Uint16Array, base: number, bits: number, value: number): void {
    for (let shift = 0, node = 1; shift < bits; shift++) {
      const bit = (value >>> shift) & 1;
      this.bit(model, base + node, bit);
      node = 2 * node + bit;
    }
  }

  evenBits(bits: number, value: number): void {
    for (let shift = bits - 1; shift >= 0; shift--) {
      this.range >>>= 1;
      if ((value >>> shift) & 1) this.low += this.range;
      this.normalise();
    }
  }

  finish(): number[] {
    for (let byte = 0; byte < 4; byte++) this.shiftOut();
    return this.bytes;
  }

  private normalise(): void {
    if (this.range >= MIN_RANGE) return;
    this.range *= 256;
    this.shiftOut();
  }

  private shiftOut(): void {
    const { bytes } = this;
    bytes.push(Math.floor(this.low / MIN_RANGE));
    this.low = (this.low % MIN_RANGE) * 256;
    for (let index = bytes.length - 1; bytes[index] > 0xff; index--) {
      bytes[index - 1] += bytes[index] >> 8;
      bytes[index] &= 0xff;
    }
  }
}
