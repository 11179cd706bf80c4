/** Finding a model's variables and values by name. */
import type { Variable } from '../../core/model/network';
import type { CostUnits } from '../../core/model/units';
import type { Names } from '../analysis/names';
import { oncePer } from '../analysis/once-per';

/** What the page needs to speak of one version of a model. */
export interface Vocabulary {
  readonly version: number;
  readonly variables: readonly Variable[];
  readonly units: CostUnits;
  readonly names: Names;
}

export const MISSING = -1;

const MAX_SUGGESTIONS = 50;

const indicesOf = oncePer(
  (variables: readonly Variable[]) => new Map(variables.map(({ name }, index) => [name, index])),
);

export function findVariable(variables: readonly Variable[], name: string): number {
  return indicesOf(variables).get(name) ?? MISSING;
}

/** Values that have no names go by their indices. */
export function findValue({ size, valueNames }: Variable, name: string): number {
  if (valueNames) return valueNames.indexOf(name);
  return /^\d+$/.test(name) && Number(name) < size ? Number(name) : MISSING;
}

/** The first few names that hold the text, in any case. */
export function suggestNames(names: Iterable<string>, text: string): string[] {
  const wanted = text.trim().toLowerCase();
  const found: string[] = [];
  for (const name of names) {
    if (name.toLowerCase().includes(wanted) && found.push(name) === MAX_SUGGESTIONS) break;
  }
  return found;
}

export function suggestValues({ size, valueNames }: Variable, text: string): string[] {
  const first = { length: Math.min(size, MAX_SUGGESTIONS) };
  return suggestNames(valueNames ?? Array.from(first, (_, value) => String(value)), text);
}
