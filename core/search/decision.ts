import type { Engine } from '../engine/engine';
import type { Variable } from '../engine/variable';
import { allows, type Restriction } from '../model/restriction';

/** A branch of the search tree. Through its ancestors it is also the path to the node below it. */
export interface Decision {
  readonly parent: Decision | null;
  readonly depth: number;
  readonly variable: Variable;
  readonly restriction: Restriction;
}

const OPPOSITE = { '=': '≠', '≠': '=', '≤': '>', '>': '≤', '∈': '∉', '∉': '∈' } as const;

export function decide(
  parent: Decision | null,
  variable: Variable,
  restriction: Restriction,
): Decision {
  return { parent, depth: (parent?.depth ?? 0) + 1, variable, restriction };
}

/** The branch that holds whatever this one leaves out. */
export function sibling({ parent, variable, restriction }: Decision): Decision {
  const opposite: Restriction =
    'values' in restriction
      ? { operator: OPPOSITE[restriction.operator], values: restriction.values }
      : { operator: OPPOSITE[restriction.operator], value: restriction.value };
  return decide(parent, variable, opposite);
}

export function applyDecision(engine: Engine, { variable, restriction }: Decision): void {
  for (let index = variable.size - 1; index >= 0; index--) {
    const value = variable.values[index];
    if (!allows(restriction, value)) engine.remove(variable, value);
  }
  engine.projectToLowerBound(variable);
}
