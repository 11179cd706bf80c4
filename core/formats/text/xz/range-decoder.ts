const PROBABILITY_BITS = 11;
const CERTAIN = 1 << PROBABILITY_BITS;
const ADAPTATION_SHIFT = 5;
const SIGN = 1 << 31;

/**
 * The binary arithmetic decoder of LZMA. Its unsigned numbers are held as signed ones, which V8
 * does not box, and compared with their sign bits flipped.
 */
export class RangeDecoder {
  private range = -1;
  private code = 0;
  private offset = 1;

  constructor(private readonly bytes: Uint8Array) {
    while (this.offset < 5) this.code = (this.code << 8) | bytes[this.offset++];
  }

  /** Whether it stands exactly at the end of what an encoder wrote. */
  get finished(): boolean {
    return this.code === 0 && this.offset === this.bytes.length;
  }

  bit(model: Uint16Array, context: number): number {
    const probability = model[context];
    const split = Math.imul(this.range >>> PROBABILITY_BITS, probability);
    let bit = 0;
    if ((this.code ^ SIGN) < (split ^ SIGN)) {
      this.range = split;
      model[context] = probability + ((CERTAIN - probability) >> ADAPTATION_SHIFT);
    } else {
      this.range = (this.range - split) | 0;
      this.code = (this.code - split) | 0;
      model[context] = probability - (probability >> ADAPTATION_SHIFT);
      bit = 1;
    }
    this.normalise();
    return bit;
  }

  /** Bits from the highest down, each in the context of those before it. */
  tree(model: Uint16Array, base: number, bits: number): number {
    let node = 1;
    for (let count = 0; count < bits; count++) node = 2 * node + this.bit(model, base + node);
    return node - (1 << bits);
  }

  reverseTree(model: Uint16Array, base: number, bits: number): number {
    let value = 0;
    for (let shift = 0, node = 1; shift < bits; shift++) {
      const bit = this.bit(model, base + node);
      node = 2 * node + bit;
      value |= bit << shift;
    }
    return value;
  }

  evenBits(bits: number): number {
    let value = 0;
    for (let count = 0; count < bits; count++) {
      this.range >>>= 1;
      value <<= 1;
      if ((this.code ^ SIGN) >= (this.range ^ SIGN)) {
        this.code = (this.code - this.range) | 0;
        value |= 1;
      }
      this.normalise();
    }
    return value;
  }

  private normalise(): void {
    if (this.range >>> 24 !== 0) return;
    this.range <<= 8;
    this.code = (this.code << 8) | this.bytes[this.offset++];
  }
}
