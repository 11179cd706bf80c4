import type { Variable } from '../engine/variable';
import type { CostFunction } from '../model/network';
import type { Outcome } from '../trace/nodes';
import type { Decision } from './decision';

/** How the search came to a node. The names are those of `STEP`. */
export interface Arrival {
  readonly via: 'decision' | 'root' | 'enter' | 'resume' | 'doll' | 'combine';
  /** What the listener returned for the parent node. */
  readonly parent: number;
}

/** A node, in the terms of the network that the search was given. */
export interface Visit extends Arrival {
  /** The last decision on its path within its cluster. */
  readonly path: Decision | null;
  readonly outcome: Outcome;
  readonly lowerBound: number;
  readonly upperBound: number;
  /** The cluster's id, or `NONE`. */
  readonly cluster: number;
  readonly culpritFunction: CostFunction | null;
  readonly culpritVariable: Variable | null;
}

/** Watches a search, and has no effect on its course. */
export interface SearchListener {
  /** Returns a number by which the node's children will name it. */
  visit(visit: Visit): number;
  /** While true, the search yields before it visits another node. */
  readonly wantsPause: boolean;
}
