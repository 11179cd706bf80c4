import type { Table } from './table';
import type { CostUnits } from './units';

/**
 * A cost function network, as its file states it.
 *
 * A cost is a safe integer, possibly negative, or `Infinity` for a forbidden tuple. Costs are
 * always minimised: `units` says how they were scaled and negated on the way in.
 */
export interface Network {
  readonly name: string;
  readonly variables: readonly Variable[];
  readonly functions: readonly CostFunction[];
  /** A solution costs strictly less than this. `Infinity` if no total could reach it. */
  readonly bound: number;
  readonly units: CostUnits;
}

/** A variable takes the values 0 to `size - 1`. */
export interface Variable {
  readonly name: string;
  readonly size: number;
  readonly valueNames?: readonly string[];
  /** Declared by its bounds rather than value by value. */
  readonly interval?: boolean;
}

export interface CostFunction {
  readonly name?: string;
  /** Distinct variable indices. Empty for a constant. */
  readonly scope: readonly number[];
  /** Functions that share a table hold the same object. */
  readonly table: Table;
}

/** A value index for each variable of a network. */
export type Assignment = ArrayLike<number>;

export function valueName(variable: Variable, value: number): string {
  return variable.valueNames?.[value] ?? String(value);
}

export function domainSizes(variables: readonly Variable[], scope: readonly number[]): number[] {
  return scope.map((variable) => variables[variable].size);
}
