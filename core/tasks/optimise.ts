import { orderByCost } from '../engine/cost-order';
import type { TreeDecomposition } from '../graph/tree-decomposition';
import { assignmentCost } from '../model/evaluate';
import type { Network } from '../model/network';
import { presolve, type PresolveSettings } from '../presolve/presolve';
import type { Reformulation } from '../presolve/reformulation';
import { searchAlongTree, type TreeSettings } from '../search/btd/along-tree';
import { clusterTree } from '../search/btd/cluster-tree';
import {
  flatten,
  type ClusterActivity,
  type Remainder,
  type Search,
  type SolutionEvent,
} from '../search/events';
import type { SearchRequest, SearchSettings, Tally } from '../search/settings';
import { searchWholeNetwork } from '../search/whole-network';
import { NONE } from '../trace/nodes';
import { eliminateAlongTree } from './eliminate-along-tree';
import { NodeTranslator, type NodeListener } from './node-translator';

/** How to optimise. */
export interface Strategy {
  readonly presolve: PresolveSettings;
  readonly search: SearchSettings;
  /** The variables in the order of directional consistency. Null to order them by cost. */
  readonly order: readonly number[] | null;
  /** Null to search the network as one piece. */
  readonly tree: (TreeSettings & { readonly decomposition: TreeDecomposition }) | null;
  /** Having a solution of this cost, by how much may it miss the optimum? */
  readonly tolerance: (best: number) => number;
}

/** Who is to hear of each node, and the clock by which to date them. */
export interface Watch {
  readonly listener: NodeListener;
  readonly clock: () => number;
}

export type OptimisationEvent =
  /** Preprocessing is over. A solution of what is left costs below `ceiling`. */
  | ({ readonly type: 'prepared'; readonly ceiling: number } & Remainder)
  /** Checked against the network as read. */
  | SolutionEvent
  /** The bound rose. */
  | { readonly type: 'bound' }
  /** Now and then in a search along a tree decomposition, and when it is over. */
  | { readonly type: 'clusters'; readonly clusters: ClusterActivity }
  /** A slice of work ended, with no news. */
  | { readonly type: 'tick' };

/** One search for the best solution of a network. All costs and values here are the network's own. */
export class Optimisation {
  /** No solution costs less. `Infinity` once there is known to be none. */
  bound: number;
  best: number | null = null;
  readonly tally: Tally = { nodes: 0, backtracks: 0, dominatedValues: 0 };
  private readonly reformulation: Reformulation;
  /** The search looks only for solutions that cost less. */
  private cutoff: number;

  constructor(
    private readonly network: Network,
    private readonly strategy: Strategy,
  ) {
    const { tree, search } = strategy;
    const presolved = presolve(network, strategy.presolve);
    this.reformulation = tree
      ? eliminateAlongTree(presolved, tree.decomposition, search.engine.eliminationDegree)
      : presolved;
    this.bound = this.reformulation.offset;
    this.cutoff = this.bound + this.reformulation.network.bound;
  }

  *run(watch?: Watch): Generator<OptimisationEvent, void> {
    for (const event of flatten(this.search(watch))) {
      switch (event.type) {
        case 'slice':
          yield { type: 'tick' };
          break;
        case 'prepared': {
          const { bound, ...remainder } = event;
          this.raiseBound(bound);
          yield { ...remainder, ceiling: this.cutoff };
          break;
        }
        case 'bound':
          if (this.raiseBound(event.bound)) yield { type: 'bound' };
          break;
        case 'solution':
          yield { ...event, cost: this.accept(event.values, event.cost) };
          break;
        case 'clusters':
          yield event;
          break;
      }
    }
    this.bound = this.best === null ? Infinity : Math.max(this.bound, this.cutoff);
  }

  private search(watch?: Watch): Search {
    const { strategy, reformulation } = this;
    const { network, offset } = reformulation;
    const request: SearchRequest = {
      settings: strategy.search,
      tally: this.tally,
      listener: watch ? new NodeTranslator(watch.listener, reformulation, watch.clock) : null,
      root: { via: 'root', parent: NONE },
      order: strategy.order ?? orderByCost(network),
      cutoffAfter: (cost: number): number => {
        this.cutoff = Math.min(this.cutoff, offset + cost - strategy.tolerance(offset + cost));
        return this.cutoff - offset;
      },
    };
    if (strategy.tree === null) return searchWholeNetwork(network, request);
    const tree = clusterTree(strategy.tree.decomposition, reformulation);
    return searchAlongTree(network, tree, strategy.tree, request);
  }

  private raiseBound(searchBound: number): boolean {
    const bound = Math.min(this.reformulation.offset + searchBound, this.cutoff);
    if (bound <= this.bound) return false;
    this.bound = bound;
    return true;
  }

  /** Restores the values in place, and trusts nothing but the network about their cost. */
  private accept(values: Int32Array, searchCost: number): number {
    const { offset, restore } = this.reformulation;
    restore(values);
    const cost = assignmentCost(this.network, values);
    if (cost !== offset + searchCost) {
      throw new Error(
        `internal error: a solution of cost ${cost} was taken for ${offset + searchCost}`,
      );
    }
    this.best = cost;
    return cost;
  }
}
