import type { Variable } from './variable';

/** The part of a network that is being searched: a cluster, with all the clusters below it. */
export interface Focus {
  /** Only this cluster's own variables may be eliminated, or lose values by dominance. */
  readonly cluster: number;
  /** From `start` up to `end` are the variables that the upper bound speaks of. */
  readonly members: readonly Variable[];
  readonly start: number;
  readonly end: number;
}
