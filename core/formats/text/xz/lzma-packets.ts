import { probabilities, RangeEncoder } from './range-encoder';

/** Three bits of literal context (lc = 3) and no position bits (lp = pb = 0), which suits text. */
export const LZMA_PROPERTIES = 3;

const STATES = 12;
const FIRST_STATE_AFTER_COPY = 7;
const STATE_AFTER_LITERAL = [0, 0, 0, 0, 1, 2, 3, 4, 5, 6, 4, 5];
const LITERAL_CONTEXTS = 0x300;
const FIRST_UNMODELLED_SLOT = 14;

/** Codes the literals and copies of one LZMA2 chunk, from a fresh state. */
export class LzmaPackets {
  readonly output = new RangeEncoder();
  lastDistance = 1;
  private state = 0;
  private readonly isCopy = probabilities(STATES);
  private readonly isRepeat = probabilities(STATES);
  private readonly isOlderRepeat = probabilities(STATES);
  private readonly isLongRepeat = probabilities(STATES);
  private readonly literals = probabilities(8 * LITERAL_CONTEXTS);
  private readonly matchLengths = new LengthModel();
  private readonly repeatLengths = new LengthModel();
  private readonly slots = probabilities(4 * 64);
  private readonly nearDistances = probabilities(128);
  private readonly alignment = probabilities(16);

  literal(bytes: Uint8Array, position: number): void {
    this.output.bit(this.isCopy, this.state, 0);
    const base = position === 0 ? 0 : (bytes[position - 1] >> 5) * LITERAL_CONTEXTS;
    // After a copy, the byte that would have continued it is a context while the two agree.
    let agrees = this.state >= FIRST_STATE_AFTER_COPY;
    const predicted = agrees ? bytes[position - this.lastDistance] : 0;
    for (let shift = 7, node = 1; shift >= 0; shift--) {
      const bit = (bytes[position] >> shift) & 1;
      const predictedBit = (predicted >> shift) & 1;
      this.output.bit(this.literals, base + (agrees ? (1 + predictedBit) << 8 : 0) + node, bit);
      agrees &&= bit === predictedBit;
      node = 2 * node + bit;
    }
    this.state = STATE_AFTER_LITERAL[this.state];
  }

  match(length: number, distance: number): void {
    this.output.bit(this.isCopy, this.state, 1);
    this.output.bit(this.isRepeat, this.state, 0);
    this.matchLengths.write(this.output, length);
    this.writeDistance(distance - 1, length);
    this.lastDistance = distance;
    this.state = this.state < FIRST_STATE_AFTER_COPY ? 7 : 10;
  }

  /** A copy from as far back as the last one. */
  repeat(length: number): void {
    this.output.bit(this.isCopy, this.state, 1);
    this.output.bit(this.isRepeat, this.state, 1);
    this.output.bit(this.isOlderRepeat, this.state, 0);
    this.output.bit(this.isLongRepeat, this.state, 1);
    this.repeatLengths.write(this.output, length);
    this.state = this.state < FIRST_STATE_AFTER_COPY ? 8 : 11;
  }

  /** A slot gives the two highest bits and their place. The lower bits follow. */
  private writeDistance(distance: number, length: number): void {
    const lowBits = 30 - Math.clz32(distance);
    const slot = distance < 4 ? distance : 2 * lowBits + (distance >>> lowBits);
    this.output.tree(this.slots, 64 * Math.min(length - 2, 3), 6, slot);
    if (distance < 4) return;
    const low = distance & ((1 << lowBits) - 1);
    if (slot < FIRST_UNMODELLED_SLOT) {
      this.output.reverseTree(this.nearDistances, distance - low - slot, lowBits, low);
    } else {
      this.output.evenBits(lowBits - 4, low >>> 4);
      this.output.reverseTree(this.alignment, 0, 4, low);
    }
  }
}

class LengthModel {
  private readonly choices = probabilities(2);
  private readonly short = probabilities(8);
  private readonly medium = probabilities(8);
  private readonly long = probabilities(256);

  write(output: RangeEncoder, length: number): void {
    output.bit(this.choices, 0, length < 10 ? 0 : 1);
    if (length < 10) return output.tree(this.short, 0, 3, length - 2);
    output.bit(this.choices, 1, length < 18 ? 0 : 1);
    if (length < 18) return output.tree(this.medium, 0, 3, length - 10);
    return output.tree(this.long, 0, 8, length - 18);
  }
}
