import type { OptimisationEvent } from '../tasks/optimise';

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

/** Always the last event. */
interface EndEvent {
  readonly type: 'end';
  readonly status: RunStatus;
  readonly interruption: Interruption | null;
  readonly dominatedValues: number;
}

export type RunEvent = (OptimisationEvent | EndEvent) & { readonly progress: Progress };

/** The distance between the bounds, as a fraction of the larger in size. Null with no solution. */
export function relativeGap({ bound, best }: Pick<Progress, 'bound' | 'best'>): number | null {
  if (best === null) return null;
  return best <= bound ? 0 : (best - bound) / Math.max(Math.abs(best), Math.abs(bound));
}
