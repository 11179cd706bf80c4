/**
 * Drives an engine to its fixed point: the chosen soft arc consistency, then variable elimination
 * and dead-end elimination. The cheapest kind of pending work always goes first.
 */
import { removeAllDominated, removeDearestDominated } from './dominance';
import { Eliminations } from './elimination';
import type { Engine } from './engine';
import { enforceExistentialSupport } from './existential';
import type { Dominance } from './settings';
import type { Variable } from './variable';

/**
 * Extensions can pass a cost round a cycle, gaining one unit a lap. After this many revisions for
 * each variable, a node does without them and finishes by projections alone.
 */
const REVISIONS_PER_VARIABLE = 1000;

export class Propagation {
  dominance: Dominance;
  private readonly eliminations: Eliminations;
  private readonly directional: boolean;
  private readonly existential: boolean;
  /** While no delta is below this, every sum over a tuple is exact. */
  private readonly deltaFloor: number;
  private revisionsLeft = 0;

  constructor(
    readonly engine: Engine,
    largestArity: number,
    private readonly tally: { dominatedValues: number },
  ) {
    this.dominance = engine.settings.dominance;
    this.eliminations = new Eliminations(engine);
    this.directional = engine.fullSupports;
    this.existential = engine.settings.consistency === 'EDAC';
    this.deltaFloor = 2 * engine.top - 2 ** 52 / Math.max(largestArity, 3);
    this.startAfresh();
  }

  /**
   * Returns true at the fixed point or on failure, which `engine.failed` tells apart. Returns false
   * when `engine.work` passes `workLimit`: a later call goes on from there.
   */
  run(workLimit: number): boolean {
    const { engine } = this;
    if (engine.slack <= 0) engine.failed = true;
    while (!engine.failed && this.step()) {
      if (engine.work > workLimit) return false;
      if (this.revisionsLeft < 0 || engine.lowestDelta < this.deltaFloor) {
        engine.fullSupports = false;
      }
    }
    if (engine.failed) engine.culprit?.blame();
    this.startAfresh();
    return true;
  }

  /** The values of a cluster's own variables, once none of them is free. */
  valuesOf(cluster: number, variables: readonly Variable[]): Int32Array {
    this.eliminations.assignValues(cluster);
    const values = new Int32Array(variables.length);
    for (let index = 0; index < values.length; index++) values[index] = variables[index].value;
    return values;
  }

  private startAfresh(): void {
    const { engine } = this;
    this.revisionsLeft = REVISIONS_PER_VARIABLE * engine.variables.length;
    engine.fullSupports = this.directional && engine.lowestDelta >= this.deltaFloor;
  }

  /** Does one piece of pending work, if there is any. */
  private step(): boolean {
    const { engine } = this;
    const { agenda } = engine;
    engine.work++;
    if (!agenda.assigned.isEmpty) this.assign(agenda.assigned.pop());
    else if (engine.mayPrune) engine.pruneAll();
    else if (!agenda.shrunk.isEmpty) this.reviseSupports(agenda.shrunk.pop());
    else if (!agenda.raised.isEmpty) this.reviseFullSupports(agenda.raised.pop());
    else if (agenda.hasPropagator) this.revisePropagator();
    else if (!agenda.unsupported.isEmpty) this.reviseExistential(agenda.unsupported.pop());
    else if (!agenda.eliminable.isEmpty) this.eliminateAll();
    else if (!agenda.dominated.isEmpty) this.removeDominated(agenda.dominated.pop());
    else return false;
    return true;
  }

  private assign(variable: Variable): void {
    const { engine } = this;
    engine.free.remove(variable);
    variable.value = variable.values[0];
    engine.ledger.settle(variable);
    engine.work += variable.degree * variable.capacity;
    for (let link = variable.firstLink; link !== null && !engine.failed; link = link.next) {
      link.onAssigned();
    }
  }

  private reviseSupports(variable: Variable): void {
    const { engine } = this;
    if (!engine.simpleSupports || !engine.free.has(variable)) return;
    for (let link = variable.firstLink; link !== null && !engine.failed; link = link.next) {
      link.onShrunk();
    }
  }

  private reviseFullSupports(variable: Variable): void {
    const { engine } = this;
    if (!engine.free.has(variable)) return;
    const { agenda } = engine;
    this.revisionsLeft--;
    agenda.unsupported.push(variable);
    if (!engine.fullSupports) return;
    for (let link = variable.firstLink; link !== null && !engine.failed; link = link.next) {
      link.onRaised();
      if (this.existential)
        for (const other of link.propagator.scope) agenda.unsupported.push(other);
    }
  }

  private revisePropagator(): void {
    const propagator = this.engine.agenda.nextPropagator();
    if (propagator.active && this.engine.settings.consistency !== 'NC') propagator.propagate();
  }

  private reviseExistential(variable: Variable): void {
    const { engine } = this;
    if (!engine.free.has(variable)) return;
    if (this.existential && engine.fullSupports) enforceExistentialSupport(engine, variable);
    else if (variable.cost(variable.support) > 0) variable.support = variable.cheapestValue();
    if (this.dominance !== 'none') engine.agenda.dominated.push(variable);
  }

  /** All in one go: revising a hub after each of its leaves would take quadratic time. */
  private eliminateAll(): void {
    const { engine } = this;
    const { eliminable } = engine.agenda;
    if (engine.settings.eliminationDegree < 0) eliminable.clear();
    while (!eliminable.isEmpty && !engine.failed) {
      const variable = eliminable.pop();
      if (variable.size === 1 || !engine.maySimplify(variable)) continue;
      if (!engine.ledger.isInSeparator(variable)) this.eliminations.attempt(variable);
    }
  }

  private removeDominated(variable: Variable): void {
    const { engine } = this;
    if (!engine.maySimplify(variable)) return;
    const remove = this.dominance === 'all' ? removeAllDominated : removeDearestDominated;
    const removed = remove(engine, variable);
    if (removed === 0) return;
    this.tally.dominatedValues += removed;
    engine.projectToLowerBound(variable);
  }
}
