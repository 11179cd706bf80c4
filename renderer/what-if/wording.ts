/** Previews and reviews in words, with costs in the file's units and direction. */
import { formatCost, type CostUnits } from '../../core/model/units';
import type { Sign } from '../../core/run/restriction-text';
import { countOf } from '../run/figures';
import type { Preview } from './preview';
import type { NamedRestriction } from './restrictions';
import type { Review } from './review';

export const SIGN_SYMBOLS: Record<Sign, string> = { '=': '=', '#': '≠', '<': '<', '>': '>' };

export function describeRestriction({ variable, sign, value }: NamedRestriction): string {
  return `${variable} ${SIGN_SYMBOLS[sign]} ${value}`;
}

export function describeBound({ state, boundBefore }: Preview, units: CostUnits): string {
  const name = units.direction === 'maximise' ? 'Upper bound' : 'Lower bound';
  const [before, after] = [boundBefore, state.failure ? Infinity : state.lowerBound].map((bound) =>
    bound === Infinity ? 'no solution' : formatCost(bound, units),
  );
  return before === after ? `${name} ${after}` : `${name} ${before} → ${after}`;
}

export function describeChange({ removed, restored, countsPartial, boundBefore }: Preview): string {
  if (boundBefore === Infinity) return 'The last change lifted the contradiction.';
  const effects = Object.entries({ removed, restored })
    .filter(([, count]) => count > 0)
    .map(
      ([verb, count]) => `${verb} ${countsPartial ? 'at least ' : ''}${countOf(count, 'value')}`,
    );
  if (effects.length > 0) return `The last change ${effects.join(' and ')}.`;
  return countsPartial
    ? 'The last change cut a large domain.'
    : 'The last change removed no value.';
}

export function describeTotal({ total }: Review, units: CostUnits): string {
  if (total === Infinity) return 'Forbidden';
  return `${units.direction === 'maximise' ? 'Score' : 'Cost'} ${formatCost(total, units)}`;
}

export function describeDifference(
  { total, originalTotal }: Review,
  origin: string,
  units: CostUnits,
): string | null {
  if (originalTotal === null || total === Infinity) return null;
  if (originalTotal === Infinity) return `${origin} was forbidden`;
  if (total === originalTotal) return `the same as ${origin}`;
  const size = formatCost(Math.abs(total - originalTotal), { ...units, direction: 'minimise' });
  return `${size} ${total < originalTotal ? 'better' : 'worse'} than ${origin}`;
}

/** Why the assignment is no solution, if it is none. */
export function describeViolation(
  { total, bound, forbidden }: Review,
  units: CostUnits,
): string | null {
  if (forbidden > 0) return `No solution: forbidden by ${countOf(forbidden, 'function')}.`;
  if (total < bound) return null;
  const side = units.direction === 'maximise' ? 'above' : 'below';
  return `No solution: the total must be ${side} ${formatCost(bound, units)}.`;
}
