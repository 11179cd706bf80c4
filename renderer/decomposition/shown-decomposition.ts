import type { DecompositionMetrics } from '../../core/graph/metrics';
import type { CostUnits } from '../../core/model/units';
import type { ClusterSelection } from '../selection/selection';
import { separatorOf, variablesOf, type ClusterTree } from './cluster-tree';

/** All that the views need to know of one decomposition of one version of a model. */
export interface ShownDecomposition {
  readonly version: number;
  /** What it was made from: see `recipeOf`. */
  readonly recipe: string;
  /** Where the order came from, in words. */
  readonly heuristic: string;
  /** A sentence for each shortcut that the size of the model forced. */
  readonly notes: readonly string[];
  readonly variableNames: readonly string[];
  readonly units: CostUnits;
  readonly tree: ClusterTree;
  readonly figures: DecompositionMetrics;
  /** The first variable goes first. */
  readonly eliminationOrder: Int32Array;
  /** The cluster nearest to the root that holds each variable, and each function. */
  readonly clusterOfVariable: Int32Array;
  readonly clusterOfFunction: Int32Array;
}

export function clusterSelection(shown: ShownDecomposition, index: number): ClusterSelection {
  const functions: number[] = [];
  shown.clusterOfFunction.forEach((cluster, each) => {
    if (cluster === index) functions.push(each);
  });
  const separator = Array.from(separatorOf(shown.tree, index));
  return {
    kind: 'cluster',
    index,
    variables: variablesOf(shown.tree, index),
    separator,
    functions,
  };
}
