import { valueName, type Assignment, type Variable } from '../../model/network';

/** As toulbar2 numbers them: 1 for value indices, 2 for value names, 3 for `variable=value`. */
export type SolStyle = 1 | 2 | 3;

export function isSolutionFile(fileName: string): boolean {
  return /\.sol(\.(gz|bz2|xz))?$/i.test(fileName);
}

/** One line of a .sol file, without its line end. */
export function formatAssignment(
  variables: readonly Variable[],
  values: Assignment,
  style: SolStyle = 1,
): string {
  return variables.map((variable, index) => formatValue(variable, values[index], style)).join(' ');
}

function formatValue(variable: Variable, value: number, style: SolStyle): string {
  if (style === 1) return String(value);
  const name = valueName(variable, value);
  if (style === 3) return `${quoteIfNeeded(variable.name)}=${quoteIfNeeded(name)}`;
  const looksLikeAnotherIndex = /^\d+$/.test(name) && name !== String(value);
  return looksLikeAnotherIndex ? JSON.stringify(name) : quoteIfNeeded(name);
}

function quoteIfNeeded(name: string): string {
  return /^(?!#)[^\s\p{Cc}",=]+$/u.test(name) ? name : JSON.stringify(name);
}
