/** What the pictures need to know of a network, worked out once. */
import { functionTightness } from '../../../core/graph/tightness';
import type { Network } from '../../../core/model/network';
import type { Table } from '../../../core/model/table';
import { oncePer } from '../../analysis/once-per';

/** A hard function only forbids tuples, a soft one forbids none, and a mixed one also has costs. */
export type FunctionKind = 'hard' | 'soft' | 'mixed';

export const FUNCTION_KINDS: readonly FunctionKind[] = ['hard', 'soft', 'mixed'];

export interface Hypergraph {
  readonly network: Network;
  /** For each variable, the functions on it. */
  readonly incident: readonly (readonly number[])[];
  readonly kinds: readonly FunctionKind[];
  readonly tightness: Float64Array;
}

export function hypergraphOf(network: Network): Hypergraph {
  const incident = network.variables.map((): number[] => []);
  network.functions.forEach(({ scope }, index) => {
    for (const variable of scope) incident[variable].push(index);
  });
  const kindOnce = oncePer(kindOf);
  return {
    network,
    incident,
    kinds: network.functions.map(({ table }) => kindOnce(table)),
    tightness: functionTightness(network),
  };
}

function kindOf(table: Table): FunctionKind {
  let forbids = false;
  let least = Infinity;
  let most = -Infinity;
  function see(cost: number): void {
    if (cost === Infinity) forbids = true;
    else [least, most] = [Math.min(least, cost), Math.max(most, cost)];
  }
  table.costs.forEach(see);
  if (table.kind === 'sparse') see(table.defaultCost);
  if (!forbids) return 'soft';
  return least < most ? 'mixed' : 'hard';
}

export function combinedKind(known: FunctionKind | undefined, next: FunctionKind): FunctionKind {
  return known === undefined || known === next ? next : 'mixed';
}

export function degreeOf({ network, incident }: Hypergraph, variable: number): number {
  const around = new Set([variable]);
  for (const index of incident[variable]) {
    for (const other of network.functions[index].scope) around.add(other);
  }
  return around.size - 1;
}

/** The variables within `steps` of the seeds, nearest first. */
export function neighbourhood(
  { network, incident }: Hypergraph,
  seeds: readonly number[],
  steps: number,
): number[] {
  const reached = new Map(seeds.map((variable) => [variable, 0]));
  const crossed = new Set<number>();
  for (const [variable, distance] of reached) {
    if (distance === steps) break;
    for (const index of incident[variable]) {
      if (crossed.has(index)) continue;
      crossed.add(index);
      for (const other of network.functions[index].scope) {
        if (!reached.has(other)) reached.set(other, distance + 1);
      }
    }
  }
  return [...reached.keys()];
}
