/** What tells a variable or a function from the others in any version of a model. */
import type { CostFunction, Network } from './network';

/** A variable or a function, by its index in the network. */
export interface Part {
  readonly kind: 'variable' | 'function';
  readonly index: number;
}

export interface Identity {
  readonly kind: Part['kind'];
  /** Its name. A function that has none goes by the names in its scope. */
  readonly key: string;
  /** Its place among those with the same key, and their number. */
  readonly rank: number;
  readonly namesakes: number;
}

export function identify(network: Network, { kind, index }: Part): Identity | null {
  const keys = keysOf(network, kind);
  const key = keys.at(index);
  if (key === undefined) return null;
  const namesakes = indicesOf(keys, key);
  return { kind, key, rank: namesakes.indexOf(index), namesakes: namesakes.length };
}

/** Null if it is gone, or if a namesake came or went so that it cannot be told from them. */
export function locate(network: Network, { kind, key, rank, namesakes }: Identity): Part | null {
  const found = indicesOf(keysOf(network, kind), key);
  return found.length === namesakes ? { kind, index: found[rank] } : null;
}

export function isSameIdentity(first: Identity, second: Identity): boolean {
  return (['kind', 'key', 'rank', 'namesakes'] as const).every((key) => first[key] === second[key]);
}

function keysOf({ variables, functions }: Network, kind: Part['kind']): string[] {
  const keyOf = ({ name, scope }: CostFunction): string =>
    name ?? scope.map((variable) => `\n${variables[variable].name}`).join('');
  return kind === 'variable' ? variables.map(({ name }) => name) : functions.map(keyOf);
}

function indicesOf(keys: readonly string[], key: string): number[] {
  const indices: number[] = [];
  for (let at = keys.indexOf(key); at >= 0; at = keys.indexOf(key, at + 1)) indices.push(at);
  return indices;
}
