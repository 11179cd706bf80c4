import { Agenda } from './agenda';
import type { Focus } from './focus';
import { FreeVariables } from './free-variables';
import { Ledger } from './ledger';
import type { Link } from './link';
import type { Origin, Propagator } from './propagator';
import type { EngineSettings } from './settings';
import { TableStack } from './table-stack';
import { Trail } from './trail';
import { Variable } from './variable';

/** A variable with more functions than this is not worth examining for elimination. */
const MAX_LINKS_TO_ELIMINATE = 4;

/**
 * A network under search, and the moves that keep the cost of every assignment as it was:
 * projection from a function onto a value, extension the other way, and projection of unary costs
 * onto the lower bound. No cost is ever negative, which is what makes that bound one.
 *
 * A contradiction sets `failed` rather than throws. Work in progress runs on harmlessly, since a
 * domain is never emptied, and backtracking wipes out whatever it did.
 */
export class Engine {
  readonly trail = new Trail();
  readonly tables = new TableStack(this.trail);
  readonly variables: readonly Variable[];
  readonly free: FreeVariables;
  readonly agenda: Agenda;
  readonly ledger: Ledger;
  /** Null for the whole network. */
  focus: Focus | null = null;

  /** Only assignments that cost less are of interest. Backtracking does not restore it. */
  upperBound: number;
  failed = false;
  /** The function that last moved a cost, and so takes the blame for a failure. */
  culprit: Propagator | null = null;
  /** After a failure: the variable on which the last cost landed, and whether that was infinite. */
  victim: Variable | null = null;
  wipedOut = false;
  /** Roughly the table cells read so far: a clock that is the same on every machine. */
  work = 0;

  /** Whether each value needs a tuple of no cost in each function. */
  readonly simpleSupports: boolean;
  /** Whether costs may be extended into functions. */
  fullSupports: boolean;
  /** The lowest that a delta has been. Sums stay exact only while it is not too low. */
  lowestDelta = 0;

  /** Room for one number for each value of any variable, for the length of one revision. */
  readonly valueCosts: Float64Array;
  readonly valueList: Int32Array;

  private readonly lowerBoundCell = this.trail.allocate(1);
  /** Never below the greatest unary cost of any free variable. */
  private readonly dearestCell = this.trail.allocate(1);
  private stamp = 0;

  constructor(
    sizes: readonly number[],
    /** A cost of this much is as good as forbidden. */
    readonly top: number,
    readonly settings: EngineSettings,
    clusterCount: number,
  ) {
    // A size that V8 holds as a double would turn every offset computed from it into one.
    this.variables = sizes.map((size, index) => new Variable(this.trail, index, size | 0));
    this.free = new FreeVariables(this.trail, this.variables);
    this.agenda = new Agenda(this.variables);
    this.ledger = new Ledger(this.trail, clusterCount);
    this.upperBound = top;
    this.simpleSupports = settings.consistency !== 'NC' && settings.consistency !== 'DAC';
    this.fullSupports = settings.consistency !== 'NC' && settings.consistency !== 'AC';
    const largest = sizes.reduce((most, size) => Math.max(most, size), 0);
    this.valueCosts = new Float64Array(largest);
    this.valueList = new Int32Array(largest);
    for (const variable of this.variables) {
      if (variable.capacity === 1) this.agenda.assigned.push(variable);
      this.agenda.eliminable.push(variable);
    }
  }

  get lowerBound(): number {
    return this.trail.cells[this.lowerBoundCell];
  }

  /** A value whose unary cost reaches this is in no better solution. */
  get slack(): number {
    return this.upperBound - this.lowerBound;
  }

  /** Whether some unary cost may have reached the slack since `pruneAll` last ran. */
  get mayPrune(): boolean {
    return this.trail.cells[this.dearestCell] >= this.slack;
  }

  /** A number that no variable bears as its stamp yet. */
  newStamp(): number {
    if (this.stamp === 2 ** 30 - 1) {
      for (const variable of this.variables) variable.stamp = 0;
      this.stamp = 0;
    }
    return ++this.stamp;
  }

  backtrackTo(depth: number): void {
    this.trail.backtrackTo(depth);
    this.agenda.clear();
    this.failed = false;
    this.culprit = null;
    this.victim = null;
    this.wipedOut = false;
  }

  raiseLowerBound(cost: number, cluster: number, from: Variable | null = null): void {
    if (cost >= this.slack) {
      this.fail(from, cost);
      return;
    }
    this.trail.add(this.lowerBoundCell, cost);
    this.ledger.credit(cluster, cost);
  }

  /**
   * Takes out a value that is in the domain, perhaps because it would have had this cost. To be
   * followed by `projectToLowerBound`.
   */
  remove(variable: Variable, value: number, cost = 0): void {
    const { size } = variable;
    if (size === 1) {
      this.fail(variable, cost);
      return;
    }
    if (variable.cost(value) === 0) this.agenda.raised.push(variable);
    variable.drop(value);
    if (size === 2) this.agenda.assigned.push(variable);
    else this.agenda.shrunk.push(variable);
  }

  /** Returns whether the value is still there. To be followed by `projectToLowerBound`. */
  addUnaryCost(variable: Variable, value: number, cost: number): boolean {
    const before = variable.cost(value);
    if (before + cost >= this.slack) {
      this.remove(variable, value, cost);
      return false;
    }
    if (before === 0) this.agenda.raised.push(variable);
    this.trail.set(variable.unary + value, before + cost);
    return true;
  }

  /** As `addUnaryCost`, for a cost that a function gives up. */
  addCostFrom(origin: Origin, variable: Variable, value: number, cost: number): boolean {
    if (!this.addUnaryCost(variable, value, cost)) return false;
    if (origin.cluster !== variable.cluster) {
      this.ledger.noteExport(origin.cluster, variable, value, cost);
    }
    return true;
  }

  /** Moves a cost from all of a function's tuples with this value onto the value itself. */
  projectToUnary(link: Link, value: number, cost: number): void {
    this.culprit = link.propagator;
    if (this.addCostFrom(link.propagator.origin, link.variable, value, cost)) {
      this.trail.add(link.delta + value, cost);
    }
  }

  extendFromUnary({ variable, delta, propagator }: Link, value: number, cost: number): void {
    this.trail.add(variable.unary + value, -cost);
    this.trail.add(delta + value, -cost);
    if (this.trail.cells[delta + value] < this.lowestDelta)
      this.lowestDelta = this.trail.cells[delta + value];
    const { cluster } = propagator.origin;
    if (cluster !== variable.cluster) this.ledger.noteExport(cluster, variable, value, -cost);
  }

  /** Node consistency: leaves the variable with a value of no unary cost. */
  projectToLowerBound(variable: Variable): void {
    const { trail } = this;
    const { cells } = trail;
    const { values, unary, size } = variable;
    let least = Infinity;
    let dearest = 0;
    for (let index = 0; index < size; index++) {
      const cost = cells[unary + values[index]];
      if (cost < least) least = cost;
      if (cost > dearest) dearest = cost;
    }
    if (least > 0) {
      this.raiseLowerBound(least, variable.cluster, variable);
      for (let index = 0; index < size; index++) trail.add(unary + values[index], -least);
    }
    this.noteDearest(variable, dearest - least);
  }

  /** Removes every value whose unary cost has reached the slack. */
  pruneAll(): void {
    const { trail, slack } = this;
    const { members } = this.focus ?? this.free;
    const start = this.focus?.start ?? 0;
    const end = this.focus?.end ?? this.free.count;
    let dearest = 0;
    for (let index = start; index < end; index++) {
      const variable = members[index];
      if (!this.free.has(variable)) continue;
      this.prune(variable, slack);
      dearest = Math.max(dearest, trail.cells[variable.dearestCell]);
    }
    trail.set(this.dearestCell, dearest);
    this.work += end - start;
  }

  /**
   * Whether the variable may be eliminated, or lose values by dominance. Below the cluster in focus
   * it may not: a search left open there may resume from another node, and needs the same choices.
   */
  maySimplify(variable: Variable): boolean {
    return (
      this.free.has(variable) && (this.focus?.cluster ?? variable.cluster) === variable.cluster
    );
  }

  /** Has every support in and around a variable checked again. */
  revisit(variable: Variable): void {
    this.agenda.shrunk.push(variable);
    this.agenda.raised.push(variable);
  }

  noteLostLink(variable: Variable): void {
    if (variable.degree <= MAX_LINKS_TO_ELIMINATE) this.agenda.eliminable.push(variable);
  }

  /** Removes the values whose unary cost reaches a positive limit, and returns whether there were any. */
  prune(variable: Variable, limit: number): boolean {
    if (this.trail.cells[variable.dearestCell] < limit) return false;
    const { size } = variable;
    let dearest = 0;
    for (let index = size - 1; index >= 0; index--) {
      const value = variable.values[index];
      const cost = variable.cost(value);
      if (cost >= limit) this.remove(variable, value);
      else if (cost > dearest) dearest = cost;
    }
    this.noteDearest(variable, dearest);
    return variable.size < size;
  }

  private fail(victim: Variable | null, cost: number): void {
    if (this.failed) return;
    this.failed = true;
    this.victim = victim;
    this.wipedOut = cost === Infinity;
  }

  private noteDearest(variable: Variable, cost: number): void {
    const { trail } = this;
    if (cost !== trail.cells[variable.dearestCell]) trail.set(variable.dearestCell, cost);
    if (cost > trail.cells[this.dearestCell]) trail.set(this.dearestCell, cost);
  }
}
