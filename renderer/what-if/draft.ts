/** An assignment that the user edits, and the solution or file that it came from. */
import { valueName, type Variable } from '../../core/model/network';
import { findValue, findVariable, MISSING } from './vocabulary';

export interface Draft {
  /** Such as "solution 3", or a file's name. */
  readonly origin: string;
  /** What the values refer to. */
  readonly variables: readonly Variable[];
  /** In these two, `MISSING` stands for no value. */
  readonly original: Int32Array;
  readonly values: Int32Array;
}

export function newDraft(
  origin: string,
  variables: readonly Variable[],
  values: Int32Array,
): Draft {
  return { origin, variables, original: values, values };
}

/** The same by name, in another version of the model. What is new or renamed there has no value. */
export function carryDraft(draft: Draft, variables: readonly Variable[]): Draft {
  if (draft.variables === variables) return draft;
  const carry = (values: Int32Array): Int32Array =>
    Int32Array.from(variables, (variable) => {
      const earlier = findVariable(draft.variables, variable.name);
      if (earlier === MISSING || values[earlier] === MISSING) return MISSING;
      return findValue(variable, valueName(draft.variables[earlier], values[earlier]));
    });
  return { ...draft, variables, original: carry(draft.original), values: carry(draft.values) };
}

export function withValue(draft: Draft, variable: number, value: number): Draft {
  const values = draft.values.slice();
  values[variable] = value;
  return { ...draft, values };
}

export function reverted(draft: Draft): Draft {
  return { ...draft, values: draft.original };
}

export function changeCount({ original, values }: Draft): number {
  return values.reduce((count, value, index) => count + Number(value !== original[index]), 0);
}

/** Why the draft has no cost yet, if it has none. */
export function describeGap({ variables, values }: Draft): string | null {
  const missing = values.indexOf(MISSING);
  return missing < 0 ? null : `The model has changed: give “${variables[missing].name}” a value.`;
}
