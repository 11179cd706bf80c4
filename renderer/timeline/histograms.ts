/** Reads failure counts out as the bars that are drawn. */
import { countOf, formatCount } from '../run/figures';
import type { FailureCount, Histogram } from './failure-tally';

export function countAt(histogram: Histogram, key: number): FailureCount {
  return { pruned: histogram.at(2 * key) ?? 0, wipedOut: histogram.at(2 * key + 1) ?? 0 };
}

export function totalOf({ pruned, wipedOut }: FailureCount): number {
  return pruned + wipedOut;
}

export function describeCount(count: FailureCount): string {
  const [pruned, wipedOut] = [count.pruned, count.wipedOut].map(formatCount);
  return `${countOf(totalOf(count), 'failure')}: ${pruned} pruned, ${wipedOut} wiped out`;
}

/** The keys that have failures, the most first. Count and key share a number, which sorts quickly. */
export function ranking(histogram: Histogram): Int32Array {
  const keys = histogram.length / 2;
  const packed: number[] = [];
  for (let key = 0; key < keys; key++) {
    const total = histogram[2 * key] + histogram[2 * key + 1];
    if (total > 0) packed.push(total * keys + keys - 1 - key);
  }
  const sorted = new Float64Array(packed).sort().reverse();
  return new Int32Array(sorted.map((each) => keys - 1 - (each % keys)));
}

export interface Bin extends FailureCount {
  readonly label: string;
}

/** At most `most` bins of one width, from key 0 to the last that has failures. */
export function bins(histogram: Histogram, most: number): Bin[] {
  const keys = (histogram.findLastIndex((count) => count > 0) >> 1) + 1;
  const width = Math.max(Math.ceil(keys / most), 1);
  return Array.from({ length: Math.ceil(keys / width) }, (_, bin) => {
    const [first, last] = [bin * width, Math.min((bin + 1) * width, keys) - 1];
    const sums = [0, 0];
    for (let at = 2 * first; at < 2 * (last + 1); at++) sums[at % 2] += histogram[at];
    const label = first === last ? `${first}` : `${first}–${last}`;
    return { label, pruned: sums[0], wipedOut: sums[1] };
  });
}
