/** The size of what is left to search once the root is propagated. */
export interface Remainder {
  readonly variables: number;
  readonly values: number;
  readonly functions: number;
}

/** A solution that is better than all before it. */
export interface SolutionEvent {
  readonly type: 'solution';
  readonly cost: number;
  readonly values: Int32Array;
  readonly depth: number;
}

/** What a search yields. Costs and values are those of the network that it was given. */
export type SearchEvent =
  | ({ readonly type: 'prepared'; readonly bound: number } & Remainder)
  | SolutionEvent
  /** No solution that is still of interest costs less. */
  | { readonly type: 'bound'; readonly bound: number }
  | { readonly type: 'clusters'; readonly clusters: ClusterActivity }
  /** A slice of work ended. */
  | { readonly type: 'slice' }
  /** Asks `flatten` to run another search to its end before this one goes on. */
  | { readonly type: 'call'; readonly search: Search };

export type Search<Result = void> = Generator<SearchEvent, Result>;

/** A search along a tree decomposition, as it stands. The arrays are indexed by cluster id. */
export interface ClusterActivity {
  /** The cluster being searched. Null once the search is over. */
  readonly active: number | null;
  /**
   * The bounds on the cluster's latest subproblem, or NaN before its first. They count from the
   * least costs of its functions. The upper one is infinite until there is a solution.
   */
  readonly lowerBounds: Float64Array;
  readonly upperBounds: Float64Array;
  /** For how many assignments of its separator a result was recorded. */
  readonly recorded: Float64Array;
  /** How often a recorded result spared a search. */
  readonly reused: Float64Array;
}

/** Runs nested searches on a stack of its own, so that they may nest to any depth. */
export function* flatten(search: Search): Generator<Exclude<SearchEvent, { type: 'call' }>, void> {
  const stack = [search];
  while (stack.length > 0) {
    const step = stack[stack.length - 1].next();
    if (step.done) stack.pop();
    else if (step.value.type === 'call') stack.push(step.value.search);
    else yield step.value;
  }
}
