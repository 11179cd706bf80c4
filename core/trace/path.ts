import type { Restriction, VariableRestriction } from '../model/restriction';
import { STEP, type Step } from './nodes';
import type { Trace } from './trace';

export const STEP_OF_OPERATOR = {
  '=': STEP.equal,
  '≠': STEP.notEqual,
  '≤': STEP.atMost,
  '>': STEP.above,
  '∈': STEP.among,
  '∉': STEP.notAmong,
} as const satisfies Record<Restriction['operator'], Step>;

/** The decision that leads to a node. Null if it was reached in another way. */
export function decisionOf(trace: Trace, id: number): VariableRestriction | null {
  const { step, variable, value } = trace.node(id);
  switch (step) {
    case STEP.equal:
      return { variable, restriction: { operator: '=', value } };
    case STEP.notEqual:
      return { variable, restriction: { operator: '≠', value } };
    case STEP.atMost:
      return { variable, restriction: { operator: '≤', value } };
    case STEP.above:
      return { variable, restriction: { operator: '>', value } };
    case STEP.among:
      return { variable, restriction: { operator: '∈', values: trace.valueSets[value] } };
    case STEP.notAmong:
      return { variable, restriction: { operator: '∉', values: trace.valueSets[value] } };
    case STEP.root:
    case STEP.enter:
    case STEP.resume:
    case STEP.doll:
    case STEP.combine:
      return null;
  }
}

/** The decisions from the root down to a node. */
export function decisionsTo(trace: Trace, id: number): VariableRestriction[] {
  return trace.pathTo(id).flatMap((step) => decisionOf(trace, step) ?? []);
}
