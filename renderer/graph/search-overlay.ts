/** What a search adds to the pictures: the state at a node, and where the failures fell. */
import type { NodeState } from '../../core/tasks/replay';
import { NONE } from '../../core/trace/nodes';
import { domainsOf, firstLeft } from '../node/value-cells';
import { formatCount } from '../run/figures';
import type { Failures } from '../timeline/failure-tally';
import { countAt, totalOf } from '../timeline/histograms';

/** The arrays go by variable. */
export interface NodeOverlay {
  readonly id: number;
  /** The only value left, or `NONE`. */
  readonly assigned: Int32Array;
  readonly left: Int32Array;
  /** How many values the node's step removed. */
  readonly removed: Int32Array;
  /** `NONE` unless the search blamed one. */
  readonly blamedVariable: number;
  readonly blamedFunctions: readonly number[];
}

export function nodeOverlay(
  id: number,
  state: NodeState,
  blamedVariable: number,
  blamedFunctions: readonly number[],
): NodeOverlay {
  const { left, removed } = domainsOf(state);
  const assigned = left.map((count, variable) => (count === 1 ? firstLeft(state, variable) : NONE));
  return { id, assigned, left, removed, blamedVariable, blamedFunctions };
}

export function nodeCaption(id: number): string {
  return `value or {values left} at node ${formatCount(id)}, as replayed`;
}

export type FailureOverlay = Pick<Failures, 'variable' | 'function'>;

export function failuresOn(
  failures: FailureOverlay,
  kind: keyof FailureOverlay,
  index: number,
): number {
  return totalOf(countAt(failures[kind], index));
}

/** From 0 to 1. A few parts usually take most of the blame, so it grows with the square root. */
export function heatOf(count: number, most: number): number {
  return Math.sqrt(count / Math.max(most, 1));
}
