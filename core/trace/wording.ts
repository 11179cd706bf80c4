/** A node's step and outcome, in the model's names and the file's units. */
import { valueName, type Variable } from '../model/network';
import type { VariableRestriction } from '../model/restriction';
import { formatCost, type CostUnits } from '../model/units';
import { NONE, OUTCOME, STEP, type Outcome, type TraceNode } from './nodes';
import { decisionOf } from './path';
import type { Trace } from './trace';

/** A longer set of values ends in the number of those left out. */
const LISTED_VALUES = 4;

export const OUTCOME_NAMES: Record<Outcome, string> = {
  [OUTCOME.choice]: 'choice',
  [OUTCOME.solution]: 'solution',
  [OUTCOME.pruned]: 'pruned by bound',
  [OUTCOME.wipedOut]: 'wiped out',
  [OUTCOME.split]: 'cluster assigned',
};

/** Such as `north ≠ wheat`, or `f3 ∈ {a, b}`. */
export function describeDecision(
  { variable: index, restriction }: VariableRestriction,
  variables: readonly Variable[],
): string {
  const variable = variables[index];
  const start = `${variable.name} ${restriction.operator}`;
  if ('value' in restriction) return `${start} ${valueName(variable, restriction.value)}`;
  const names = restriction.values.slice(0, LISTED_VALUES).map((each) => valueName(variable, each));
  const rest = restriction.values.length - names.length;
  return `${start} {${names.join(', ')}${rest > 0 ? `, ${rest} more` : ''}}`;
}

/** How the search came to a node from its parent. */
export function describeStep(trace: Trace, id: number, variables: readonly Variable[]): string {
  const decision = decisionOf(trace, id);
  if (decision) return describeDecision(decision, variables);
  const { step, cluster } = trace.node(id);
  if (step === STEP.enter) return `enter C${cluster}`;
  if (step === STEP.doll) return `doll C${cluster}`;
  if (step === STEP.combine) return 'combine';
  return step === STEP.resume ? 'resume' : 'root';
}

/** What a node's `lowerBound` is to the user: when maximising, it bounds from above. */
export function boundName({ direction }: CostUnits): string {
  return direction === 'maximise' ? 'upper bound' : 'lower bound';
}

/** What the search made of a node, such as `pruned by bound: 12 ≥ 10`. */
export function describeOutcome(
  { outcome, lowerBound, upperBound, culpritVariable }: TraceNode,
  { variables, units }: { readonly variables: readonly Variable[]; readonly units: CostUnits },
): string {
  const name = OUTCOME_NAMES[outcome];
  const bound = formatCost(lowerBound, units);
  switch (outcome) {
    case OUTCOME.choice:
    case OUTCOME.split:
      return `${name}, ${boundName(units)} ${bound}`;
    case OUTCOME.solution:
      return `${name} of cost ${bound}`;
    case OUTCOME.pruned: {
      if (lowerBound < upperBound || !Number.isFinite(lowerBound)) return name;
      const sign = units.direction === 'maximise' ? '≤' : '≥';
      return `${name}: ${bound} ${sign} ${formatCost(upperBound, units)}`;
    }
    case OUTCOME.wipedOut:
      if (culpritVariable === NONE) return name;
      return `${name}: ${variables[culpritVariable].name} has no value left`;
  }
}
