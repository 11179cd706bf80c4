import type { Assignment, Network } from '../../../core/model/network';
import { arityGroups, type ArityGroup } from './arity-groups';
import { functionList, type PartList } from './part-list';

export interface ModelReport {
  readonly kind: 'model';
  readonly name: string;
  readonly variables: number;
  readonly largestDomain: number;
  /** The decimal logarithm of the number of assignments. */
  readonly searchSpace: number;
  readonly bound: number;
  readonly groups: readonly ArityGroup[];
  /** Every function, by its part in the solution's cost. */
  readonly breakdown: PartList | null;
}

export function modelReport(network: Network, solution: Assignment | null): ModelReport {
  const { name, variables, functions, bound } = network;
  return {
    kind: 'model',
    name,
    variables: variables.length,
    largestDomain: variables.reduce((largest, { size }) => Math.max(largest, size), 0),
    searchSpace: variables.reduce((sum, { size }) => sum + Math.log10(size), 0),
    bound,
    groups: arityGroups(network, functions, solution),
    breakdown: solution && functionList(network, functions.keys(), solution),
  };
}
