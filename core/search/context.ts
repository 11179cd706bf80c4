import type { Engine } from '../engine/engine';
import type { Propagation } from '../engine/propagation';
import { Random } from '../model/random';
import type { Search, SearchEvent } from './events';
import { Pace } from './pace';
import type { SearchSettings, Tally } from './settings';
import { ValueOrder } from './value-order';
import { VariableOrder } from './variable-order';

/** The work between two yields: a few milliseconds. */
const SLICE_WORK = 300_000;

/** What the parts of a search on one engine share. */
export class SearchContext {
  readonly engine: Engine;
  readonly variableOrder: VariableOrder;
  readonly pace: Pace;
  private sliceEnd = 0;

  constructor(
    readonly propagation: Propagation,
    readonly settings: SearchSettings,
    readonly tally: Tally,
    readonly valueOrder = new ValueOrder(settings.valueOrder, propagation.engine.variables.length),
  ) {
    this.engine = propagation.engine;
    this.variableOrder = new VariableOrder(
      this.engine,
      settings.variableOrder,
      new Random(settings.seed),
    );
    this.pace = new Pace(settings.pace, tally);
  }

  /** Propagates until the slice ends. If this returns false, yield `endSlice()` and call it again. */
  propagateInSlice(): boolean {
    return this.engine.work < this.sliceEnd && this.propagation.run(this.sliceEnd);
  }

  endSlice(): SearchEvent {
    this.sliceEnd = this.engine.work + SLICE_WORK;
    return { type: 'slice' };
  }

  *propagate(): Search {
    while (!this.propagateInSlice()) yield this.endSlice();
  }

  countBacktrack(): void {
    if (++this.tally.backtracks >= this.settings.backtrackLimit) this.sliceEnd = 0;
  }
}
