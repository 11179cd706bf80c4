/**
 * Soft arc consistency for a function of any arity, given a way to find the cheapest tuple with a
 * value. Its variable of lowest rank gets full supports and the others simple ones (FDGAC*), and
 * it takes part in existential supports as in weak EDGAC* (Lee and Leung).
 */
import type { Engine } from './engine';
import type { Link } from './link';
import { Propagator, type Origin } from './propagator';
import type { Variable } from './variable';

export abstract class HyperPropagator extends Propagator {
  readonly links: readonly HyperLink[];
  scheduled = false;
  /** Whether `leastCost` can count the unary costs of providers. */
  protected readonly takesUnaryCosts: boolean = true;

  constructor(engine: Engine, scope: readonly Variable[], origin: Origin) {
    super(engine, scope, origin);
    this.links = scope.map((variable, position) => new HyperLink(this, variable, position));
  }

  /**
   * A lower bound, never negative, on the tuples with this value, plus the unary costs that those
   * tuples meet on the links that provide them. `first` is false if only this link's value differs
   * from the call before.
   */
  abstract leastCost(link: HyperLink, value: number, first: boolean): number;

  abstract onAssigned(link: HyperLink): void;

  /** See `Link.worstExcess`. */
  abstract worstExcess(link: HyperLink, value: number, rival: number, enough: number): number;

  /** See `Link.addTrialCosts`. */
  addTrialCosts({ variable }: HyperLink, sums: Float64Array): void {
    for (let index = variable.size - 1; index >= 0; index--) {
      variable.value = variable.values[index];
      sums[index] += this.trialCost();
    }
  }

  propagate(): void {
    const { engine, links } = this;
    const earliest = engine.fullSupports ? this.earliestFreeLink() : null;
    if (earliest !== null) {
      this.chooseProviders(earliest, engine.newStamp());
      this.projectLeastCosts(earliest);
    }
    if (!engine.simpleSupports) return;
    for (const link of links) link.provides = false;
    for (const link of links) {
      if (link !== earliest && engine.free.has(link.variable)) this.projectLeastCosts(link);
    }
  }

  /** Returns whether there is any. See `Link.hasFullSupport`. */
  chooseProviders(receiver: HyperLink, stamp: number): boolean {
    let any = false;
    for (const link of this.links) {
      link.provides =
        this.takesUnaryCosts &&
        link !== receiver &&
        link.variable.stamp !== stamp &&
        this.mayExtendFrom(link.variable);
      if (!link.provides) continue;
      link.variable.stamp = stamp;
      any = true;
    }
    return any;
  }

  projectLeastCosts(link: HyperLink): void {
    const { engine } = this;
    const { variable } = link;
    const { values, size } = variable;
    const amounts = engine.valueCosts;
    let any = false;
    for (let index = 0; index < size; index++) {
      amounts[index] = this.leastCost(link, values[index], index === 0);
      if (amounts[index] > 0) any = true;
    }
    engine.work += size;
    if (!any) return;

    const extended = this.extendFromProviders();
    for (let index = size - 1; index >= 0; index--) {
      if (amounts[index] > 0) engine.projectToUnary(link, values[index], amounts[index]);
    }
    engine.projectToLowerBound(variable);
    if (extended) this.repayProviders();
  }

  /** Takes all their unary costs, which is simpler than working out how much is needed. */
  private extendFromProviders(): boolean {
    let extended = false;
    for (const link of this.links) {
      if (!link.provides) continue;
      const { variable } = link;
      for (let index = variable.size - 1; index >= 0; index--) {
        const cost = variable.cost(variable.values[index]);
        if (cost === 0) continue;
        this.engine.extendFromUnary(link, variable.values[index], cost);
        extended = true;
      }
    }
    return extended;
  }

  private repayProviders(): void {
    const providers = this.links.filter((link) => link.provides);
    for (const link of providers) link.provides = false;
    for (const link of providers) this.projectLeastCosts(link);
    this.engine.agenda.schedule(this);
  }

  private earliestFreeLink(): HyperLink | null {
    let earliest: HyperLink | null = null;
    for (const link of this.links) {
      if (!this.engine.free.has(link.variable)) continue;
      if (earliest === null || link.variable.rank < earliest.variable.rank) earliest = link;
    }
    return earliest;
  }
}

export class HyperLink implements Link {
  next: Link | null = null;
  previous: Link | null = null;
  /** Whether the revision in progress counts this variable's unary costs. */
  provides = false;
  readonly delta: number;

  constructor(
    readonly propagator: HyperPropagator,
    readonly variable: Variable,
    readonly position: number,
  ) {
    this.delta = propagator.engine.trail.allocate(variable.capacity);
  }

  /** What a value adds to its tuples in the revision in progress. Infinite if it was removed. */
  charge(value: number): number {
    const { cells } = this.propagator.engine.trail;
    const unary = cells[this.variable.unary + value];
    return (this.provides || unary === Infinity ? unary : 0) - cells[this.delta + value];
  }

  onAssigned(): void {
    this.propagator.onAssigned(this);
  }

  onShrunk(): void {
    this.propagator.engine.agenda.schedule(this.propagator);
  }

  onRaised(): void {
    this.propagator.engine.agenda.schedule(this.propagator);
  }

  hasFullSupport(value: number, stamp: number): boolean {
    const { propagator } = this;
    return (
      !propagator.chooseProviders(this, stamp) || propagator.leastCost(this, value, true) === 0
    );
  }

  enforceFullSupports(stamp: number): void {
    if (this.propagator.chooseProviders(this, stamp)) this.propagator.projectLeastCosts(this);
  }

  worstExcess(value: number, rival: number, enough: number): number {
    return this.propagator.worstExcess(this, value, rival, enough);
  }

  addTrialCosts(sums: Float64Array): void {
    this.propagator.addTrialCosts(this, sums);
  }
}
