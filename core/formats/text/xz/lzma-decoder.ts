// LZMA: literals, matches and repeats of the last four distances, each coded in the context of the
// kinds of packet that came before. The content so far serves as the window.
import { RangeDecoder } from './range-decoder';
import { probabilities } from './range-encoder';

const STATES = 12;
const PHASES = 16;

/** The states from here on follow a match or a repeat. */
const AFTER_COPY = 7;

/** The slots from here on code the middle bits of a distance without a model. */
const FIRST_FAR_SLOT = 14;

export class LzmaDecoder {
  private readonly contextBits: number;
  private readonly literalPhaseMask: number;
  private readonly phaseMask: number;
  private readonly literals: Uint16Array;
  private readonly isCopy = probabilities(STATES * PHASES);
  private readonly isRepeat = probabilities(STATES);
  private readonly isOlder = probabilities(STATES * 3);
  private readonly isLong = probabilities(STATES * PHASES);
  private readonly slots = probabilities(4 * 64);
  private readonly nearBits = probabilities(128);
  private readonly lowBits = probabilities(16);
  private readonly matchLengths = new Lengths();
  private readonly repeatLengths = new Lengths();
  private readonly distances = Int32Array.of(1, 1, 1, 1);
  private state = 0;

  constructor(readonly properties: number) {
    const literalPhaseBits = Math.floor(properties / 9) % 5;
    this.contextBits = properties % 9;
    if (properties >= 225 || this.contextBits + literalPhaseBits > 4) {
      throw new Error('bad properties');
    }
    this.literalPhaseMask = (1 << literalPhaseBits) - 1;
    this.phaseMask = (1 << Math.floor(properties / 45)) - 1;
    this.literals = probabilities(0x300 << (this.contextBits + literalPhaseBits));
  }

  /** Fills `window` from `start` to its end. */
  decode(coded: Uint8Array, window: Uint8Array, start: number): void {
    const input = new RangeDecoder(coded);
    let position = start;
    while (position < window.length) {
      const phase = position & this.phaseMask;
      if (input.bit(this.isCopy, this.state * PHASES + phase) === 0) {
        window[position] = this.literal(input, window, position);
        position++;
        continue;
      }
      const isRepeat = input.bit(this.isRepeat, this.state) === 1;
      const end = position + (isRepeat ? this.repeat(input, phase) : this.match(input, phase));
      const distance = this.distances[0];
      if (distance < 1 || distance > position || end > window.length) throw new Error('bad copy');
      for (; position < end; position++) window[position] = window[position - distance];
    }
    if (!input.finished) throw new Error('bad end of chunk');
  }

  private literal(input: RangeDecoder, window: Uint8Array, position: number): number {
    const { contextBits, literals, state } = this;
    const context = position > 0 ? window[position - 1] >> (8 - contextBits) : 0;
    const base = 0x300 * (((position & this.literalPhaseMask) << contextBits) + context);
    let node = 1;
    if (state >= AFTER_COPY) {
      // The byte that would have prolonged the copy is a context too, until a bit differs.
      const predicted = window[position - this.distances[0]];
      for (let shift = 7; shift >= 0; shift--) {
        const expected = (predicted >> shift) & 1;
        const bit = input.bit(literals, base + ((1 + expected) << 8) + node);
        node = 2 * node + bit;
        if (bit !== expected) break;
      }
    }
    while (node < 0x100) node = 2 * node + input.bit(literals, base + node);
    this.state = state < 10 ? Math.max(state - 3, 0) : state - 6;
    return node & 0xff;
  }

  /** Returns the length, and leaves the distance first among the recent ones. */
  private match(input: RangeDecoder, phase: number): number {
    const length = this.matchLengths.decode(input, phase);
    this.promote(3, 1 + this.distance(input, length));
    this.state = this.state < AFTER_COPY ? 7 : 10;
    return length;
  }

  /** Returns the length, and leaves the distance first among the recent ones. */
  private repeat(input: RangeDecoder, phase: number): number {
    const { state } = this;
    let age = 0;
    while (age < 3 && input.bit(this.isOlder, state * 3 + age) === 1) age++;
    if (age === 0 && input.bit(this.isLong, state * PHASES + phase) === 0) {
      this.state = state < AFTER_COPY ? 9 : 11;
      return 1;
    }
    this.promote(age, this.distances[age]);
    this.state = state < AFTER_COPY ? 8 : 11;
    return this.repeatLengths.decode(input, phase);
  }

  private distance(input: RangeDecoder, length: number): number {
    const slot = input.tree(this.slots, 64 * Math.min(length - 2, 3), 6);
    if (slot < 4) return slot;
    const bits = (slot >> 1) - 1;
    const base = (2 | (slot & 1)) << bits;
    if (slot < FIRST_FAR_SLOT) return base + input.reverseTree(this.nearBits, base - slot, bits);
    return base + (input.evenBits(bits - 4) << 4) + input.reverseTree(this.lowBits, 0, 4);
  }

  private promote(age: number, distance: number): void {
    for (let index = age; index > 0; index--) this.distances[index] = this.distances[index - 1];
    this.distances[0] = distance;
  }
}

class Lengths {
  private readonly choices = probabilities(2);
  private readonly short = probabilities(PHASES * 8);
  private readonly medium = probabilities(PHASES * 8);
  private readonly long = probabilities(256);

  decode(input: RangeDecoder, phase: number): number {
    if (input.bit(this.choices, 0) === 0) return 2 + input.tree(this.short, phase * 8, 3);
    if (input.bit(this.choices, 1) === 0) return 10 + input.tree(this.medium, phase * 8, 3);
    return 18 + input.tree(this.long, 0, 8);
  }
}
