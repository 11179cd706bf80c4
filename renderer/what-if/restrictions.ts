/** A user's restrictions. They are kept by name, so that they outlast edits of the model. */
import { valueName, type Variable } from '../../core/model/network';
import { formatOperations, type Operation, type Sign } from '../../core/run/restriction-text';
import { findValue, findVariable, MISSING } from './vocabulary';

export interface NamedRestriction {
  readonly variable: string;
  readonly sign: Sign;
  readonly value: string;
}

export function nameOperation(
  variables: readonly Variable[],
  { variable, sign, value }: Operation,
): NamedRestriction {
  return { variable: variables[variable].name, sign, value: valueName(variables[variable], value) };
}

/** The operation that it is in this model, or else why it is none. */
export function resolve(
  variables: readonly Variable[],
  named: NamedRestriction,
): { operation: Operation } | { fault: string } {
  const variable = findVariable(variables, named.variable);
  if (variable === MISSING) return { fault: `The model has no variable “${named.variable}”.` };
  const value = findValue(variables[variable], named.value);
  if (value === MISSING) return { fault: `“${named.variable}” has no value “${named.value}”.` };
  return { operation: { variable, sign: named.sign, value } };
}

export interface Resolved {
  /** Those that fit the model. */
  readonly operations: readonly Operation[];
  /** Why each of the others does not. */
  readonly faults: readonly string[];
  /** The operations as `-x` takes them. Null if there are none. */
  readonly text: string | null;
}

export function resolveAll(
  variables: readonly Variable[],
  list: readonly NamedRestriction[],
): Resolved {
  const all = list.map((named) => resolve(variables, named));
  const operations = all.flatMap((each) => ('operation' in each ? each.operation : []));
  const faults = all.flatMap((each) => ('fault' in each ? each.fault : []));
  return { operations, faults, text: operations.length > 0 ? formatOperations(operations) : null };
}

/** The new one comes last, and takes the place of those that it plainly overrules. */
export function withRestriction(
  list: readonly NamedRestriction[],
  added: NamedRestriction,
): NamedRestriction[] {
  return [...list.filter((earlier) => !overrules(added, earlier)), added];
}

/** Takes it away if it is there, and else adds it. */
export function toggled(
  list: readonly NamedRestriction[],
  { variable, sign, value }: NamedRestriction,
): NamedRestriction[] {
  const others = list.filter(
    (each) => each.variable !== variable || each.sign !== sign || each.value !== value,
  );
  return others.length < list.length ? others : withRestriction(list, { variable, sign, value });
}

function overrules(added: NamedRestriction, earlier: NamedRestriction): boolean {
  if (added.variable !== earlier.variable) return false;
  if (added.sign === earlier.sign && added.sign !== '#') return true;
  return added.value === earlier.value && [added, earlier].every(({ sign }) => '=#'.includes(sign));
}
