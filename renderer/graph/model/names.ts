/** How variables and functions are called in the pictures, and how they are found by name. */
import type { Network } from '../../../core/model/network';
import { functionLabel } from '../../analysis/names';
import { countOf } from '../../run/figures';
import type { Part } from '../../selection/selection';
import type { Hypergraph } from './hypergraph';

const LISTED = 4;

export function listOf<Item>(items: readonly Item[], nameOf: (item: Item) => string): string {
  const names = items.slice(0, LISTED).map(nameOf);
  return [...names, ...(items.length > LISTED ? ['…'] : [])].join(', ');
}

export function functionName({ functions }: Network, index: number): string {
  return functionLabel(functions[index], index);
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
  const { variables } = graph.network;
  const scope = listOf(graph.network.functions[first].scope, (each) => variables[each].name);
  return `${functionName(graph.network, first)} on ${scope} · ${graph.kinds[first]} · tightness ${tightness}`;
}

export interface Match {
  readonly part: Part;
  readonly name: string;
}

/** Whole names come first, then those that start with the query, then those that hold it. */
export function findByName(network: Network, query: string, limit: number): Match[] {
  const wanted = query.trim().toLowerCase();
  const ranks: Match[][] = [[], [], []];
  function consider(kind: Part['kind'], index: number, name: string): void {
    const at = name.toLowerCase().indexOf(wanted);
    if (at < 0) return;
    const rank = ranks[name.length === wanted.length ? 0 : at === 0 ? 1 : 2];
    if (rank.length < limit) rank.push({ part: { kind, index }, name });
  }
  network.variables.forEach(({ name }, index) => consider('variable', index, name));
  network.functions.forEach((each, index) =>
    consider('function', index, functionLabel(each, index)),
  );
  return ranks.flat().slice(0, limit);
}
