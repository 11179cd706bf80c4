/** What shapes a decomposition. The option table gives each field its flag and its help. */
export interface DecompositionOptions {
  /** 0 none, 1 BTD, 2 RDS-BTD, 3 Russian dolls on a path. Only 3 changes the decomposition. */
  readonly decompositionMethod: number;
  /** One of `ORDERINGS`. Null for the narrowest of several, or for file order on a path. */
  readonly ordering: number | null;
  /** See `RootRule`. Null for the largest cluster, but a path or a given tree keeps its root. */
  readonly rootHeuristic: number | null;
  /** An id in the decomposition that the other options give. */
  readonly rootCluster: number | null;
  readonly minimiseHeight: boolean;
  /** Null for no limit, here and in the next two. */
  readonly maxProperVariables: number | null;
  readonly maxSeparator: number | null;
  readonly minProperVariables: number | null;
  /** A leaf is merged if its separator is more than this share of it, or if it is small. */
  readonly leafMerging: number | null;
  /** The width up to which a leaf is small: the search will eliminate its variables anyway. */
  readonly eliminationDegree?: number | null;
}

export const PATH_METHOD = 3;

export const DEFAULT_DECOMPOSITION_OPTIONS: DecompositionOptions = {
  decompositionMethod: 0,
  ordering: null,
  rootHeuristic: null,
  rootCluster: null,
  minimiseHeight: false,
  maxProperVariables: null,
  maxSeparator: null,
  minProperVariables: null,
  leafMerging: null,
};
