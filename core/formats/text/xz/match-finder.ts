export const WINDOW_BYTES = 2 ** 22;

const MAX_MATCH = 273;
const HASH_BITS = 18;
const HASHED_BYTES = 8;
const MAX_CANDIDATES = 24;

/** Finds earlier copies of the bytes at a position, through hash chains. */
export class MatchFinder {
  /** How far back the last match found begins. */
  distance = 0;
  private readonly latest = new Int32Array(2 ** HASH_BITS).fill(-1);
  private readonly earlier: Int32Array;
  private indexed = 0;

  constructor(private readonly bytes: Uint8Array) {
    this.earlier = new Int32Array(Math.min(bytes.length, WINDOW_BYTES));
  }

  /** The length of the longest match found. Positions must not decrease from call to call. */
  longestAt(position: number): number {
    for (; this.indexed < position; this.indexed++) {
      const hash = this.hashAt(this.indexed);
      this.earlier[this.indexed % WINDOW_BYTES] = this.latest[hash];
      this.latest[hash] = this.indexed;
    }
    const oldest = Math.max(position - WINDOW_BYTES + 1, 0);
    let candidate = this.latest[this.hashAt(position)];
    let longest = 0;
    for (let tries = 0; tries < MAX_CANDIDATES && candidate >= oldest; tries++) {
      const length = this.lengthAt(position, position - candidate);
      if (length > longest) {
        longest = length;
        this.distance = position - candidate;
      }
      candidate = this.earlier[candidate % WINDOW_BYTES];
    }
    return longest;
  }

  lengthAt(position: number, distance: number): number {
    const { bytes } = this;
    const end = Math.min(position + MAX_MATCH, bytes.length);
    let index = position;
    while (index < end && bytes[index] === bytes[index - distance]) index++;
    return index - position;
  }

  private hashAt(position: number): number {
    const end = Math.min(position + HASHED_BYTES, this.bytes.length);
    let hash = 0;
    for (let index = position; index < end; index++) {
      hash = Math.imul(hash + this.bytes[index], 0x9e3779b1);
    }
    return hash >>> (32 - HASH_BITS);
  }
}
