import type { CostFunction, Network } from '../model/network';
import { unchanged, type Reformulation } from './reformulation';

/** Smaller domains are cheap as they are, and leaving them alone keeps their tables shared. */
const LARGE_DOMAIN = 64;

/**
 * Values that no table lists all cost the same, so one of them can stand for the rest. A domain of
 * a billion values thus takes memory only for those that the file mentions.
 */
export function compressDomains(network: Network): Reformulation {
  const kept = new Map<number, Int32Array>();
  for (const [variable, values] of listedValues(network)) {
    let standIn = 0;
    while (values.has(standIn)) standIn++;
    if (2 * (values.size + 1) > network.variables[variable].size) continue;
    kept.set(variable, Int32Array.from(values.add(standIn)).sort());
  }
  if (kept.size === 0) return unchanged(network);

  const variables = network.variables.map((variable, index) => {
    const values = kept.get(index);
    return values ? { name: variable.name, size: values.length } : variable;
  });
  const functions = network.functions.map((costFunction) => renumber(costFunction, kept));
  return {
    ...unchanged({ ...network, variables, functions }),
    originalValue: (variable, value) => kept.get(variable)?.[value] ?? value,
    restore: (solution) => {
      for (const [variable, values] of kept) solution[variable] = values[solution[variable]];
    },
  };
}

/** For each large domain that is in no dense table, the values that its tables list. */
function listedValues({ variables, functions }: Network): Map<number, Set<number>> {
  const listed = new Map<number, Set<number>>();
  variables.forEach(({ size }, variable) => {
    if (size > LARGE_DOMAIN) listed.set(variable, new Set());
  });
  for (const { scope, table } of functions) {
    if (table.kind === 'dense') for (const variable of scope) listed.delete(variable);
  }
  for (const { scope, table } of functions) {
    if (table.kind === 'dense') continue;
    scope.forEach((variable, position) => {
      const values = listed.get(variable);
      if (!values) return;
      for (let at = position; at < table.tuples.length; at += scope.length) {
        values.add(table.tuples[at]);
      }
    });
  }
  return listed;
}

function renumber(costFunction: CostFunction, kept: ReadonlyMap<number, Int32Array>): CostFunction {
  const { scope, table } = costFunction;
  if (table.kind === 'dense' || !scope.some((variable) => kept.has(variable))) return costFunction;
  const tuples = table.tuples.map((value, at) => {
    const values = kept.get(scope[at % scope.length]);
    return values ? rankIn(values, value) : value;
  });
  return { ...costFunction, table: { ...table, tuples } };
}

function rankIn(sorted: Int32Array, value: number): number {
  let low = 0;
  let high = sorted.length - 1;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}
