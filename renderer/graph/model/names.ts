/** How variables and functions are called in the pictures, and how they are found by name. */
import type { Network } from '../../../core/model/network';
import { countOf } from '../../run/figures';
import type { Part } from '../../selection/selection';
import type { Hypergraph } from './hypergraph';

const LISTED = 4;

export function listOf<Item>(items: readonly Item[], nameOf: (item: Item) => string): string {
  const names = items.slice(0, LISTED).map(nameOf);
  return [...names, ...(items.length > LISTED ? ['…'] : [])].join(', ');
}

export function functionName({ functions, variables }: Network, index: number): string {
  const { name, scope } = functions[index];
  return name ?? `f(${listOf(scope, (variable) => variables[variable].name)})`;
}

/** That of a soft function is often tiny, so it keeps two digits whatever its size. */
export function formatTightness(tightness: number): string {
  return String(Number(tightness.toPrecision(2)));
}

export function describeFunctions(graph: Hypergraph, functions: readonly number[]): string {
  const [first] = functions;
  if (functions.length > 1) {
    const names = listOf(functions, (index) => functionName(graph.network, index));
    return `${countOf(functions.length, 'function')}: ${names}`;
  }
  const tightness = formatTightness(graph.tightness[first]);
  return `${functionName(graph.network, first)} · ${graph.kinds[first]} · tightness ${tightness}`;
}

export interface Match {
  readonly part: Part;
  readonly name: string;
}

/** Whole names come first, then those that start with the query, then those that hold it. */
export function findByName(network: Network, query: string, limit: number): Match[] {
  const wanted = query.trim().toLowerCase();
  const ranks: Match[][] = [[], [], []];
  function consider(kind: Part['kind'], index: number, name: string | undefined): void {
    const at = name?.toLowerCase().indexOf(wanted) ?? -1;
    if (name === undefined || at < 0) return;
    const rank = ranks[name.length === wanted.length ? 0 : at === 0 ? 1 : 2];
    if (rank.length < limit) rank.push({ part: { kind, index }, name });
  }
  network.variables.forEach(({ name }, index) => consider('variable', index, name));
  network.functions.forEach(({ name }, index) => consider('function', index, name));
  return ranks.flat().slice(0, limit);
}
