/** Reads what is typed for a breakpoint: null for no text, and undefined for a wrong one. */
import { INTEGER_UNITS, parseCost } from '../../core/model/units';

export function parseDepth(typed: string): number | null | undefined {
  const text = typed.trim();
  if (text === '') return null;
  return /^\d{1,9}$/.test(text) ? Number(text) : undefined;
}

export function parseBound(typed: string): string | null | undefined {
  const text = typed.trim();
  if (text === '') return null;
  return parseCost(text, INTEGER_UNITS) && text;
}
