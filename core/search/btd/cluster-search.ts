/**
 * Backtracking with tree decomposition (BTD, Terrioux and Jégou), with soft arc consistency (de
 * Givry, Schiex and Verfaillie). A cluster's variables are assigned first. That cuts its children
 * apart, so each is solved alone, and the result is recorded for that assignment of its separator.
 * Time is exponential only in the width of the decomposition.
 */
import type { Focus } from '../../engine/focus';
import type { Variable } from '../../engine/variable';
import { diveFromBestNode } from '../best-first';
import type { SearchContext } from '../context';
import type { Search, SearchEvent } from '../events';
import { Frontier } from '../frontier';
import type { Subproblem } from '../subproblem';
import type { ClusterNode } from './cluster-tree';
import type { Memory } from './memory';
import { blankResult, type Result } from './separator-cache';

/** The subproblem of one cluster, under whatever values its separator has at the time. */
export class ClusterSearch implements Subproblem {
  children: readonly ClusterSearch[] = [];
  base = 0;
  protected result = blankResult();
  private readonly proper: readonly Variable[];
  private readonly separator: readonly Variable[];
  /** How much more than the engine the children are known to cost, at the current node. */
  private lookahead = 0;

  constructor(
    protected readonly context: SearchContext,
    protected readonly memory: Memory,
    readonly node: ClusterNode,
    private readonly focus: Focus,
  ) {
    const { variables } = context.engine;
    this.proper = node.proper.map((index) => variables[index]);
    this.separator = node.separator.map((index) => variables[index]);
  }

  get cluster(): number {
    return this.node.id;
  }

  get upperBound(): number {
    return this.context.engine.upperBound - this.base;
  }

  lowerBound(): number {
    return this.context.engine.lowerBound - this.base + this.lookahead;
  }

  tighten(): boolean {
    const { engine } = this.context;
    this.lookahead = 0;
    for (const child of this.children) this.lookahead += child.excessOverEngine();
    const slack = engine.slack - this.lookahead;
    if (this.lookahead === 0 || slack <= 0) return false;
    let removed = false;
    for (const variable of this.proper) {
      if (engine.free.has(variable) && engine.prune(variable, slack)) removed = true;
    }
    return removed;
  }

  chooseVariable(): Variable | null {
    return this.context.variableOrder.choose(this.proper, this.proper.length);
  }

  *finishLeaf(leaf: number): Search<number> {
    const { engine, pace } = this.context;
    const shares = this.children.map((child) => child.engineBound());
    const ownCost = engine.lowerBound - this.base - sum(shares);
    const results = this.children.map((child) => child.recall());
    const bounds = results.map(({ lowerBound }, at) => Math.max(lowerBound, shares[at]));
    let bound = ownCost + sum(bounds);

    let progressed = false;
    for (let at = 0; at < results.length && bound < this.upperBound; at++) {
      const result = results[at];
      if (result.upperBound <= bounds[at]) continue;
      // An overdue dive only looks for the solutions that it still lacks to make one of its own.
      if (progressed && pace.isOverdue && result.solution !== null) continue;
      const cutoff = this.upperBound - bound + bounds[at];
      yield { type: 'call', search: this.children[at].improve(result, cutoff, leaf) };
      this.memory.active = this.node;
      progressed = true;
      bound += Math.max(0, result.lowerBound - bounds[at]);
      bounds[at] = Math.max(bounds[at], result.lowerBound);
    }

    const cost = ownCost + sum(results.map(({ upperBound }) => upperBound));
    if (cost < this.upperBound) this.noteSolution(cost, results);
    return bound;
  }

  noteBound(bound: number): SearchEvent | null {
    this.result.lowerBound = Math.max(this.result.lowerBound, Math.min(bound, this.upperBound));
    this.memory.noteBounds(this.node, this.result);
    return null;
  }

  private noteSolution(cost: number, results: readonly Result[]): void {
    const { engine, propagation, valueOrder } = this.context;
    this.result.upperBound = cost;
    this.result.solution = {
      values: propagation.valuesOf(this.node.index, this.proper),
      children: results.flatMap(({ solution }) => solution ?? []),
    };
    valueOrder.noteSolution(this.proper);
    engine.upperBound = this.base + cost;
    this.memory.noteBounds(this.node, this.result);
  }

  /** Turns the engine to this subproblem, whose separator is assigned. */
  protected enter(result: Result, cutoff: number): void {
    const { engine } = this.context;
    this.result = result;
    this.base = engine.lowerBound - this.engineBound();
    this.lookahead = 0;
    this.memory.active = this.node;
    engine.focus = this.focus;
    engine.upperBound = this.base + cutoff;
  }

  /** Searches for solutions below `cutoff`, until there is none left or the dive is overdue. */
  private *improve(result: Result, cutoff: number, leaf: number): Search {
    const { context, memory } = this;
    const { engine, pace } = context;
    const { focus, upperBound } = engine;
    memory.cache.noteOpenNodes(-(result.pending?.frontier.size ?? 0));

    do {
      // Nodes were pruned by the cutoff of their time, so a higher one needs a search of its own.
      const pending = result.pending ?? {
        frontier: new Frontier({ via: 'enter', parent: leaf }, result.lowerBound),
        cutoff,
      };
      const { frontier } = pending;
      if (pending === result.pending) pace.noteReplay(1);
      this.enter(result, Math.min(pending.cutoff, cutoff, result.upperBound));
      if (frontier.leastBound < this.upperBound) {
        for (const variable of this.proper) engine.agenda.eliminable.push(variable);
        yield* diveFromBestNode(context, this, frontier);
      }
      pending.cutoff = this.upperBound;
      this.noteBound(frontier.leastBound);
      result.pending = frontier.leastBound < pending.cutoff ? pending : null;
    } while (result.lowerBound < Math.min(cutoff, result.upperBound) && !pace.isOverdue);

    memory.cache.noteOpenNodes(result.pending?.frontier.size ?? 0);
    if (memory.cache.isFull) {
      // Searches that are broken off could now be forgotten before they ever finish.
      pace.turnDepthFirst();
      memory.cache.halve();
    }
    engine.focus = focus;
    engine.upperBound = upperBound;
  }

  /** The result for the separator's values, recorded afresh if there is none. */
  private recall(): Result {
    const { memory, node, separator } = this;
    const known = memory.cache.find(node.index, separator);
    if (known) {
      memory.noteReuse(node);
      return known;
    }
    memory.noteRecord(node);
    const result = memory.cache.record(node.index, separator);
    result.lowerBound = memory.floors[node.index];
    return result;
  }

  private excessOverEngine(): number {
    const { memory, node, separator } = this;
    const { engine } = this.context;
    engine.work += separator.length;
    for (const variable of separator) if (engine.free.has(variable)) return 0;
    const recorded = memory.cache.find(node.index, separator);
    const known = recorded?.lowerBound ?? memory.floors[node.index];
    if (known === 0) return 0;
    const excess = Math.max(0, known - this.engineBound());
    if (recorded && excess >= engine.slack) memory.noteReuse(node);
    return excess;
  }

  /** The engine's bound on this subproblem. Its separator must be assigned. */
  private engineBound(): number {
    const { engine } = this.context;
    engine.work += this.node.end - this.node.index;
    return engine.ledger.sharesOf(this.node.index, this.node.end);
  }
}

function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}
