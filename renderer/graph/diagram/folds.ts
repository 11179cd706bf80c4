/**
 * Folds the clusters of a decomposition into few enough nodes to take in. A fold is a run of
 * clusters in preorder. It opens into shorter runs or, if it is one cluster, into its variables.
 */
import { preorder } from '../../../core/graph/tree-decomposition';
import { clusterName, type Clustering } from '../model/clustering';

export interface Fold {
  readonly key: string;
  readonly name: string;
  readonly clusters: readonly number[];
  /** The proper variables of its clusters. */
  readonly variables: readonly number[];
}

export interface Folding {
  readonly folds: readonly Fold[];
  /** The variables of opened clusters, those opened last first. */
  readonly loose: readonly number[];
}

const MAX_PIECES = 60;
const PIECES_OF_A_LONG_RUN = 30;

export function foldClusters(clustering: Clustering, opened: readonly string[]): Folding {
  const parents = [...clustering.parents];
  const proper = parents.map((): number[] => []);
  clustering.clusterOf.forEach((cluster, variable) => proper[cluster].push(variable));
  const order = preorder({
    root: parents.indexOf(-1),
    clusters: parents.map((parent) => ({ parent: parent < 0 ? null : parent, variables: [] })),
  });
  const depths = parents.map(() => 0);
  for (const cluster of order.slice(1)) depths[cluster] = depths[parents[cluster]] + 1;

  const folds: Fold[] = [];
  const loose = opened.map((): number[] => []);
  function open(run: readonly number[]): void {
    for (const clusters of split(run, depths)) {
      const rest = clusters.length - 1;
      const name = clusterName(clusters[0]) + (rest > 0 ? ` +${rest}` : '');
      const key = `fold ${name}`;
      const variables = clusters.flatMap((cluster) => proper[cluster]);
      if (!opened.includes(key)) folds.push({ key, name, clusters, variables });
      else if (rest > 0) open(clusters);
      else loose[opened.indexOf(key)] = variables;
    }
  }
  open(order.filter((cluster) => proper[cluster].length > 0));
  return { folds, loose: loose.reverse().flat() };
}

/** Cuts into pieces of about one length, each cut as near to the root as it can be, to spare subtrees. */
function split(run: readonly number[], depths: readonly number[]): (readonly number[])[] {
  if (run.length <= MAX_PIECES) return run.map((cluster) => [cluster]);
  const length = Math.ceil(run.length / PIECES_OF_A_LONG_RUN);
  const pieces = [];
  for (let start = 0, cut; start < run.length; start = cut) {
    cut = start + length;
    const last = Math.min(start + 1.5 * length, run.length - 1);
    for (let other = start + Math.ceil(length / 2); other <= last && cut < run.length; other++) {
      if (depths[run[other]] < depths[run[cut]]) cut = other;
    }
    pieces.push(run.slice(start, cut));
  }
  return pieces;
}
