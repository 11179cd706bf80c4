import type { Engine } from '../engine/engine';
import { load } from '../engine/load';
import type { Dominance, EngineSettings } from '../engine/settings';
import { assignmentCost } from '../model/evaluate';
import type { Network } from '../model/network';
import { Random } from '../model/random';
import { presolve, type PresolveSettings } from '../presolve/presolve';
import type { Reformulation } from '../presolve/reformulation';
import { bestFirstSearch, type BestFirstSettings } from '../search/best-first';
import { SearchContext, type Search } from '../search/context';
import { propagateRoot } from '../search/root';
import { ValueOrder, type ValueOrderSettings } from '../search/value-order';
import { VariableOrder, type VariableOrderSettings } from '../search/variable-order';

/** How to optimise. */
export interface Strategy {
  readonly presolve: PresolveSettings;
  readonly engine: EngineSettings;
  /** Takes over from the engine's own once the root is propagated. */
  readonly searchDominance: Dominance;
  readonly variableOrder: VariableOrderSettings;
  readonly valueOrder: ValueOrderSettings;
  readonly bestFirst: BestFirstSettings;
  readonly seed: number;
  readonly backtrackLimit: number;
  /** Having a solution of this cost, by how much may it miss the optimum? */
  readonly tolerance: (best: number) => number;
}

export type OptimisationEvent =
  | {
      readonly type: 'prepared';
      readonly ceiling: number;
      readonly variables: number;
      readonly values: number;
      readonly functions: number;
    }
  | {
      readonly type: 'solution';
      readonly cost: number;
      readonly values: Int32Array;
      readonly depth: number;
    }
  | { readonly type: 'bound' }
  | { readonly type: 'tick' };

/** One search for the best solution of a network. All costs and values here are the network's own. */
export class Optimisation {
  /** No solution costs less. `Infinity` once there is known to be none. */
  bound: number;
  best: number | null = null;
  readonly context: SearchContext;
  private readonly reformulation: Reformulation;

  constructor(
    private readonly network: Network,
    private readonly strategy: Strategy,
  ) {
    this.reformulation = presolve(network, strategy.presolve);
    this.bound = this.reformulation.offset;
    const propagation = load(this.reformulation.network, strategy.engine);
    this.context = new SearchContext(
      propagation,
      new VariableOrder(propagation.engine, strategy.variableOrder, new Random(strategy.seed)),
      new ValueOrder(strategy.valueOrder),
      strategy.backtrackLimit,
    );
  }

  *run(): Generator<OptimisationEvent, void> {
    const { context, strategy } = this;
    const { engine } = context;
    const { offset } = this.reformulation;
    yield* this.follow(propagateRoot(context));
    if (!engine.failed) {
      this.bound = offset + engine.lowerBound;
      yield { type: 'prepared', ceiling: offset + engine.upperBound, ...remainder(engine) };
      context.propagation.dominance = strategy.searchDominance;
      yield* this.follow(bestFirstSearch(context, strategy.bestFirst));
    }
    this.bound = this.best === null ? Infinity : Math.max(this.bound, offset + engine.upperBound);
  }

  private *follow(search: Search): Generator<OptimisationEvent, void> {
    for (const event of search) {
      switch (event.type) {
        case 'slice':
          yield { type: 'tick' };
          break;
        case 'bound':
          if (this.raiseBound(event.bound)) yield { type: 'bound' };
          break;
        case 'solution':
          yield { ...event, cost: this.accept(event.values, event.cost) };
          break;
      }
    }
  }

  private raiseBound(engineBound: number): boolean {
    const bound = this.reformulation.offset + Math.min(engineBound, this.context.engine.upperBound);
    if (bound <= this.bound) return false;
    this.bound = bound;
    return true;
  }

  /** Restores the values in place, and trusts nothing but the network about their cost. */
  private accept(values: Int32Array, engineCost: number): number {
    const { offset, restore } = this.reformulation;
    restore(values);
    const cost = assignmentCost(this.network, values);
    if (cost !== offset + engineCost) {
      throw new Error(
        `internal error: a solution of cost ${cost} was taken for ${offset + engineCost}`,
      );
    }
    this.best = cost;
    const { engine } = this.context;
    engine.upperBound = Math.min(engine.upperBound, engineCost - this.strategy.tolerance(cost));
    return cost;
  }
}

/** The size of what is left to search. */
function remainder({ free }: Engine): { variables: number; values: number; functions: number } {
  let values = 0;
  const propagators = new Set();
  for (const variable of free.members.slice(0, free.count)) {
    values += variable.size;
    for (let link = variable.firstLink; link !== null; link = link.next) {
      propagators.add(link.propagator);
    }
  }
  return { variables: free.count, values, functions: propagators.size };
}
