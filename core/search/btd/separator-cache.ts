import type { Variable } from '../../engine/variable';
import type { Frontier } from '../frontier';

/** Values for a cluster's proper variables, and likewise for each of its children in turn. */
export interface Subsolution {
  readonly values: Int32Array;
  readonly children: readonly Subsolution[];
}

/** What is known of a cluster's subproblem, for one assignment of its separator. */
export interface Result {
  lowerBound: number;
  /** The cost of `solution`, or infinite. */
  upperBound: number;
  solution: Subsolution | null;
  /** A search that was broken off. Its bounds hold only for solutions that cost less than `cutoff`. */
  pending: { readonly frontier: Frontier; cutoff: number } | null;
}

type Key = number | string;

/** About this many bytes for a result, or for an open node with its path. */
const BYTES_PER_ITEM = 200;

export function blankResult(): Result {
  return { lowerBound: 0, upperBound: Infinity, solution: null, pending: null };
}

/** The results recorded for all clusters. When they outgrow their memory, the older half goes. */
export class SeparatorCache {
  private readonly results: Map<Key, Result>[];
  private readonly resultBytes: readonly number[];
  private bytes = 0;

  constructor(
    properCounts: readonly number[],
    private readonly maxBytes: number,
  ) {
    this.results = properCounts.map(() => new Map<Key, Result>());
    this.resultBytes = properCounts.map((count) => 2 * BYTES_PER_ITEM + 4 * count);
  }

  get isFull(): boolean {
    return this.bytes > this.maxBytes;
  }

  /** For the values that the separator has now. */
  find(cluster: number, separator: readonly Variable[]): Result | undefined {
    return this.results[cluster].get(keyOf(separator));
  }

  record(cluster: number, separator: readonly Variable[]): Result {
    const result = blankResult();
    this.results[cluster].set(keyOf(separator), result);
    this.bytes += this.resultBytes[cluster];
    return result;
  }

  noteOpenNodes(added: number): void {
    this.bytes += added * BYTES_PER_ITEM;
  }

  forget(cluster: number): void {
    this.dropPending(cluster);
    this.bytes -= this.results[cluster].size * this.resultBytes[cluster];
    this.results[cluster].clear();
  }

  dropPending(cluster: number): void {
    for (const result of this.results[cluster].values()) {
      this.noteOpenNodes(-(result.pending?.frontier.size ?? 0));
      result.pending = null;
    }
  }

  halve(): void {
    this.bytes = 0;
    this.results.forEach((results, cluster) => {
      const kept = results.size >> 1;
      for (const [key, result] of results) {
        result.pending = null;
        if (results.size > kept) results.delete(key);
      }
      this.bytes += kept * this.resultBytes[cluster];
    });
  }
}

/** The values as the digits of a number, or of several numbers if one cannot hold them. */
function keyOf(separator: readonly Variable[]): Key {
  let prefix = '';
  let key = 0;
  let range = 1;
  for (const { value, capacity } of separator) {
    if (range * capacity > Number.MAX_SAFE_INTEGER) {
      prefix += `${key},`;
      key = 0;
      range = 1;
    }
    key += value * range;
    range *= capacity;
  }
  return prefix === '' ? key : `${prefix}${key}`;
}
