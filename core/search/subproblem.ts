import type { Variable } from '../engine/variable';
import type { Search, SearchEvent } from './events';

/** What a tree search minimises: the whole network, or a cluster with those below it. */
export interface Subproblem {
  /** The id of its cluster, or `NONE` for the whole network. */
  readonly cluster: number;
  /** The part of the engine's bounds that is from outside it. */
  readonly base: number;
  /** Only solutions that cost less are of interest. */
  readonly upperBound: number;
  /** The bound at a node that is propagated. */
  lowerBound(): number;
  /** Removes values by what it knows beyond the engine, and returns whether there were any. */
  tighten(): boolean;
  /** Null when there is none left to branch on. */
  chooseVariable(): Variable | null;
  /**
   * Deals with a node that has no variable left to branch on. Returns a bound on the solutions
   * still to be found there, which reaches the upper bound if the node is closed.
   */
  finishLeaf(node: number, depth: number): Search<number>;
  /** Told that no solution of interest costs less. Returns the event to yield, if that is news. */
  noteBound(bound: number): SearchEvent | null;
}
