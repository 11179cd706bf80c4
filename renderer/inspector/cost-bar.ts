import { costToNumber, type CostUnits } from '../../core/model/units';
import type { CostSpan } from './reports/table-summary';

/** A bar from zero to the number that the file writes, in parts of a track that fits the span. */
export function costBar(
  cost: number,
  span: CostSpan | null,
  units: CostUnits,
): { start: number; length: number } {
  if (cost === Infinity || !span) return { start: 0, length: 1 };
  const [value, ...ends] = [cost, span.least, span.greatest].map((each) =>
    costToNumber(each, units),
  );
  const low = Math.min(0, ...ends);
  const range = Math.max(0, ...ends) - low || 1;
  return { start: (Math.min(value, 0) - low) / range, length: Math.abs(value) / range };
}
