import type { Assignment, Network } from '../../../core/model/network';
import type { ClusterSelection } from '../../selection/selection';
import { subtotal } from './arity-groups';
import { functionList, variableList, type PartList } from './part-list';

export interface ClusterReport {
  readonly kind: 'cluster';
  readonly index: number;
  readonly proper: PartList;
  readonly separator: PartList;
  readonly functions: PartList;
  /** Of its functions, in the solution. */
  readonly cost: number | null;
}

export function clusterReport(
  network: Network,
  { index, variables, separator, functions }: ClusterSelection,
  solution: Assignment | null,
): ClusterReport {
  const shared = new Set(separator);
  const own = functions.map((at) => network.functions[at]);
  return {
    kind: 'cluster',
    index,
    proper: variableList(variables.filter((variable) => !shared.has(variable))),
    separator: variableList(separator),
    functions: functionList(network, functions, solution),
    cost: solution && subtotal(network, own, solution),
  };
}
