import type { ClusterActivity } from '../search/events';

/**
 * What a run reports. Costs are the network's own (see `CostUnits`), so `bound` is always the
 * lower one and `best` the upper one, whichever way the file optimises.
 */
export interface Progress {
  /** No solution costs less. `Infinity` once there is known to be none. */
  readonly bound: number;
  /** The cost of the best solution so far. */
  readonly best: number | null;
  readonly nodes: number;
  readonly backtracks: number;
  /** Spent in the solver: pauses do not count. */
  readonly seconds: number;
}

export type RunStatus = 'optimal' | 'feasible' | 'infeasible' | 'unknown';

/** Why a run ended before its search did. */
export type Interruption = 'time-limit' | 'backtrack-limit' | 'gap' | 'stopped';

export type RunEvent =
  /** Preprocessing is over. What is left of the network, in which a solution costs below `ceiling`. */
  | {
      readonly type: 'prepared';
      readonly progress: Progress;
      readonly ceiling: number;
      readonly variables: number;
      readonly values: number;
      readonly functions: number;
    }
  /** Better than all before it, and checked against the network as read. */
  | {
      readonly type: 'solution';
      readonly progress: Progress;
      readonly cost: number;
      readonly values: Int32Array;
      readonly depth: number;
    }
  /** The bound rose. */
  | { readonly type: 'bound'; readonly progress: Progress }
  /** Now and then in a search along a tree decomposition, and when it is over. */
  | { readonly type: 'clusters'; readonly progress: Progress; readonly clusters: ClusterActivity }
  /** A slice of work ended, with no news. */
  | { readonly type: 'tick'; readonly progress: Progress }
  /** Always the last event. */
  | {
      readonly type: 'end';
      readonly progress: Progress;
      readonly status: RunStatus;
      readonly interruption: Interruption | null;
      readonly dominatedValues: number;
    };

/** The distance between the bounds, as a fraction of the larger in size. Null with no solution. */
export function relativeGap({ bound, best }: Pick<Progress, 'bound' | 'best'>): number | null {
  if (best === null) return null;
  return best <= bound ? 0 : (best - bound) / Math.max(Math.abs(best), Math.abs(bound));
}
