import type { Assignment, Network } from '../../../core/model/network';
import type { GroupSelection } from '../../selection/selection';
import { subtotal } from './arity-groups';
import { functionList, variableList, type PartList } from './part-list';

export interface GroupReport {
  readonly kind: 'group';
  readonly name: string;
  readonly variables: PartList;
  readonly functions: PartList;
  /** Of its functions, in the solution. */
  readonly cost: number | null;
}

export function groupReport(
  network: Network,
  { name, variables, functions }: GroupSelection,
  solution: Assignment | null,
): GroupReport {
  const own = functions.map((at) => network.functions[at]);
  return {
    kind: 'group',
    name,
    variables: variableList(variables),
    functions: functionList(network, functions, solution),
    cost: solution && subtotal(network, own, solution),
  };
}
