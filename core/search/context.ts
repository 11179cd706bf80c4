import type { Engine } from '../engine/engine';
import type { Propagation } from '../engine/propagation';
import { Random } from '../model/random';
import { NONE, type Outcome } from '../trace/nodes';
import type { OpenNode } from './frontier';
import type { Search, SearchEvent } from './events';
import { Pace } from './pace';
import type { SearchRequest } from './settings';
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
  /** Whether the slice is to end before the next node. */
  pausing = false;

  constructor(
    readonly propagation: Propagation,
    readonly request: SearchRequest,
    readonly valueOrder = new ValueOrder(
      request.settings.valueOrder,
      propagation.engine.variables.length,
    ),
  ) {
    const { settings, tally } = request;
    this.engine = propagation.engine;
    this.variableOrder = new VariableOrder(
      this.engine,
      settings.variableOrder,
      new Random(settings.seed),
    );
    this.pace = new Pace(settings.pace, tally);
  }

  /** Counts a node that has just been propagated. Returns the name by which its children know it. */
  visit(
    { via, parent, path }: Omit<OpenNode, 'bound'>,
    outcome: Outcome,
    lowerBound: number,
    cluster: number,
  ): number {
    const { engine } = this;
    const { tally, listener } = this.request;
    if (via !== 'root') tally.nodes++;
    if (listener === null) return NONE;
    const id = listener.visit({
      via,
      parent,
      path,
      outcome,
      lowerBound,
      upperBound: engine.upperBound,
      cluster,
      culpritFunction: engine.failed ? (engine.culprit?.origin.source ?? null) : null,
      culpritVariable: engine.victim,
    });
    if (listener.wantsPause) this.pausing = true;
    return id;
  }

  /** Propagates until the slice ends. If this returns false, yield `endSlice()` and call it again. */
  propagateInSlice(): boolean {
    return !this.pausing && this.engine.work < this.sliceEnd && this.propagation.run(this.sliceEnd);
  }

  endSlice(): SearchEvent {
    this.pausing = false;
    this.sliceEnd = this.engine.work + SLICE_WORK;
    return { type: 'slice' };
  }

  *propagate(): Search {
    while (!this.propagateInSlice()) yield this.endSlice();
  }

  countBacktrack(): void {
    const { tally, settings } = this.request;
    if (++tally.backtracks >= settings.backtrackLimit) this.pausing = true;
  }
}
