import type { CostFunction } from '../model/network';
import type { Engine } from './engine';
import type { Link } from './link';
import type { Reversible } from './trail';
import type { Variable } from './variable';

/** What a function hands on to those derived from it. */
export interface Origin {
  readonly source: CostFunction;
  /** The cluster whose subproblem it belongs to. */
  readonly cluster: number;
  /** How many failures it was blamed for. */
  conflicts: number;
  /** The one function of this origin that is in the network now, if any. */
  heir: Propagator | null;
}

/** A cost function of two or more variables, at work in an engine. */
export abstract class Propagator implements Reversible {
  abstract readonly links: readonly Link[];
  active = false;

  constructor(
    readonly engine: Engine,
    readonly scope: readonly Variable[],
    readonly origin: Origin,
  ) {}

  /** The cost that is left in the function when each variable takes its trial value. */
  abstract trialCost(): number;

  /**
   * Whether it may take unary costs from the variable. Once search has begun, costs never flow down
   * through a separator: the bound on a subproblem could then fall, and what it had helped to prune
   * in the subproblems beside it would be missing from their recorded results.
   */
  mayExtendFrom(variable: Variable): boolean {
    const { engine } = this;
    return (
      variable.cluster === this.origin.cluster ||
      (engine.focus === null && engine.free.has(variable))
    );
  }

  /** Joins the network, until the search backtracks past this point. */
  post(): void {
    const end = this.scope.length === 2 ? 'front' : 'back';
    for (const link of this.links) link.variable.aim(link, end);
    this.toggle();
    this.engine.trail.record(this);
    for (const variable of this.scope) this.engine.revisit(variable);
  }

  /** Leaves the network, its costs being spent or handed on. */
  retire(): void {
    this.toggle();
    this.engine.trail.record(this);
    for (const variable of this.scope) this.engine.noteLostLink(variable);
  }

  undo(): void {
    this.toggle();
  }

  /** Counts a failure against this function, or against whatever has been derived from it. */
  blame(): void {
    this.origin.conflicts++;
    for (const variable of this.origin.heir?.scope ?? []) variable.conflicts++;
  }

  private toggle(): void {
    const { origin } = this;
    this.active = !this.active;
    origin.heir = this.active ? this : null;
    for (const link of this.links) {
      link.variable.conflicts += this.active ? origin.conflicts : 0 - origin.conflicts;
      if (this.active) link.variable.attach(link);
      else link.variable.detach(link);
    }
  }
}
