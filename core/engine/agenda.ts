import type { HyperPropagator } from './hyper-propagator';
import { RankQueue, VariableQueue } from './queues';
import type { Variable } from './variable';

/** The work that stands between an engine and its fixed point. */
export class Agenda {
  /** Down to one value. */
  readonly assigned: VariableQueue;
  /** Lost values: simple supports in them may be gone. */
  readonly shrunk: VariableQueue;
  /** Lost a value of no cost: full supports in them may be gone. */
  readonly raised: RankQueue;
  /** May have lost their existential support. */
  readonly unsupported: VariableQueue;
  /** May have few enough neighbours to be eliminated. */
  readonly eliminable: VariableQueue;
  /** May have a dominated value. */
  readonly dominated: VariableQueue;

  private readonly propagators: HyperPropagator[] = [];
  private propagatorsDone = 0;

  constructor(variables: readonly Variable[]) {
    this.assigned = new VariableQueue(variables);
    this.shrunk = new VariableQueue(variables);
    this.raised = new RankQueue(variables);
    this.unsupported = new VariableQueue(variables);
    this.eliminable = new VariableQueue(variables);
    this.dominated = new VariableQueue(variables);
  }

  get hasPropagator(): boolean {
    return this.propagatorsDone < this.propagators.length;
  }

  schedule(propagator: HyperPropagator): void {
    if (propagator.scheduled) return;
    propagator.scheduled = true;
    this.propagators.push(propagator);
  }

  nextPropagator(): HyperPropagator {
    const propagator = this.propagators[this.propagatorsDone++];
    propagator.scheduled = false;
    if (!this.hasPropagator) {
      while (this.propagators.length > 0) this.propagators.pop();
      this.propagatorsDone = 0;
    }
    return propagator;
  }

  clear(): void {
    this.assigned.clear();
    this.shrunk.clear();
    this.raised.clear();
    this.unsupported.clear();
    this.eliminable.clear();
    this.dominated.clear();
    while (this.hasPropagator) this.nextPropagator();
  }
}
