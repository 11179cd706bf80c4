import type { Assignment, Network } from '../../../core/model/network';
import { functionList, variableList, type PartList } from './part-list';
import { unaryCosts, type UnaryCosts } from './unary-costs';

export interface VariableReport {
  readonly kind: 'variable';
  readonly index: number;
  readonly size: number;
  readonly unary: UnaryCosts;
  readonly functions: PartList;
  /** Their number is the variable's degree. */
  readonly neighbours: PartList;
}

export function variableReport(
  network: Network,
  index: number,
  solution: Assignment | null,
): VariableReport {
  const variable = network.variables[index];
  const own = [...network.functions.keys()].filter((at) =>
    network.functions[at].scope.includes(index),
  );
  const functions = own.map((at) => network.functions[at]);
  const neighbours = new Set(functions.flatMap(({ scope }) => scope));
  neighbours.delete(index);
  const tables = functions.filter(({ scope }) => scope.length === 1).map(({ table }) => table);
  return {
    kind: 'variable',
    index,
    size: variable.size,
    unary: unaryCosts(variable, tables, solution?.[index]),
    functions: functionList(network, own, solution),
    neighbours: variableList(Int32Array.from(neighbours).sort()),
  };
}
