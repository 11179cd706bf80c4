import type { Engine } from '../engine/engine';
import type { Propagation } from '../engine/propagation';
import type { ValueOrder } from './value-order';
import type { VariableOrder } from './variable-order';

/** The work between two yields: a few milliseconds. */
const SLICE_WORK = 300_000;

/**
 * What a search yields. Costs are the engine's. Whoever takes a solution must lower
 * `engine.upperBound` to its cost, or further, before asking for more.
 */
export type SearchEvent =
  | {
      readonly type: 'solution';
      readonly cost: number;
      readonly values: Int32Array;
      readonly depth: number;
    }
  /** No solution below the upper bound costs less. */
  | { readonly type: 'bound'; readonly bound: number }
  | { readonly type: 'slice' };

export type Search<Result = void> = Generator<SearchEvent, Result>;

/** What the parts of one search share. */
export class SearchContext {
  readonly engine: Engine;
  nodes = 0;
  backtracks = 0;
  private sliceEnd = SLICE_WORK;

  constructor(
    readonly propagation: Propagation,
    readonly variableOrder: VariableOrder,
    readonly valueOrder: ValueOrder,
    /** The search yields as soon as it has made this many, so that it can be stopped there. */
    private readonly backtrackLimit: number,
  ) {
    this.engine = propagation.engine;
  }

  /** Propagates until the slice ends. If this returns false, yield `endSlice()` and call it again. */
  propagateInSlice(): boolean {
    return this.engine.work <= this.sliceEnd && this.propagation.run(this.sliceEnd);
  }

  endSlice(): SearchEvent {
    this.sliceEnd = this.engine.work + SLICE_WORK;
    return { type: 'slice' };
  }

  *propagate(): Search {
    while (!this.propagateInSlice()) yield this.endSlice();
  }

  countBacktrack(): void {
    if (++this.backtracks >= this.backtrackLimit) this.sliceEnd = -1;
  }
}
