import { valueName, type Assignment, type Variable } from '../../core/model/network';

export interface ValueFilter {
  /** Part of a variable's name, in any case. */
  readonly name: string;
  readonly changesOnly: boolean;
}

/** A solution beside the one before it, if that is known. */
export interface Comparison {
  readonly variables: readonly Variable[];
  readonly values: Assignment;
  readonly previous: Assignment | null;
}

export interface ValueRow {
  readonly variable: string;
  readonly value: string;
  /** The value in the solution before, where it differs. */
  readonly was: string | null;
}

/** The indices of the variables to list. */
export function filterVariables(comparison: Comparison, filter: ValueFilter): number[] {
  const wanted = filter.name.trim().toLowerCase();
  const kept: number[] = [];
  comparison.variables.forEach(({ name }, index) => {
    if (filter.changesOnly && previousValue(comparison, index) === null) return;
    if (wanted === '' || name.toLowerCase().includes(wanted)) kept.push(index);
  });
  return kept;
}

export function valueRow(comparison: Comparison, index: number): ValueRow {
  const variable = comparison.variables[index];
  const was = previousValue(comparison, index);
  return {
    variable: variable.name,
    value: valueName(variable, comparison.values[index]),
    was: was === null ? null : valueName(variable, was),
  };
}

function previousValue({ values, previous }: Comparison, index: number): number | null {
  return previous && previous[index] !== values[index] ? previous[index] : null;
}
