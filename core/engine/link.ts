import type { Propagator } from './propagator';
import type { Variable } from './variable';

/** One function as one of its variables sees it. Propagation reaches functions only this way. */
export interface Link {
  readonly variable: Variable;
  readonly propagator: Propagator;
  /**
   * The first of a cell for each value: the cost that has been projected from the function onto
   * that value, less what has been extended from it. Tables themselves never change.
   */
  readonly delta: number;
  next: Link | null;
  previous: Link | null;

  onAssigned(): void;
  /** The domain lost values. */
  onShrunk(): void;
  /** A value of no unary cost gained one, or was removed. */
  onRaised(): void;

  /**
   * Whether some tuple with this value costs nothing, counting the unary costs of those other
   * variables that do not bear `stamp` yet. It stamps them, so that no cost is counted twice.
   */
  hasFullSupport(value: number, stamp: number): boolean;
  /** Moves costs onto the variable until `hasFullSupport` holds for all its values. */
  enforceFullSupports(stamp: number): void;

  /**
   * No less than the most that this function can charge for `value` beyond what it charges for
   * `rival`, and never negative. It may stop counting once past `enough`.
   */
  worstExcess(value: number, rival: number, enough: number): number;

  /** Adds to `sums[i]` the cost of `variable.values[i]`, the others taking their trial values. */
  addTrialCosts(sums: Float64Array): void;
}
