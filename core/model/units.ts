/** How the integer costs of a network relate to the decimals in its file. */
export interface CostUnits {
  /** A cost counts steps of 10^-precision. */
  readonly precision: number;
  /** When maximising, a cost is the negation of the file's number. */
  readonly direction: 'minimise' | 'maximise';
}

export const INTEGER_UNITS: CostUnits = { precision: 0, direction: 'minimise' };

const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d+))?$/;

/** Past this many digits a number is far out of the exact range, and need not be spelt out. */
const MAX_DIGITS = 400;

/** A cost as the file would write it, exactly. A forbidden cost is `inf`. */
export function formatCost(cost: number, units: CostUnits): string {
  if (!Number.isFinite(cost)) return cost > 0 ? 'inf' : '-inf';
  const signed = orient(cost, units);
  const digits = BigInt(Math.abs(signed))
    .toString()
    .padStart(units.precision + 1, '0');
  const point = digits.length - units.precision;
  const fraction = units.precision > 0 ? `.${digits.slice(point)}` : '';
  return `${signed < 0 ? '-' : ''}${digits.slice(0, point)}${fraction}`;
}

/** A cost in the file's units as a floating-point number: for plots, never for sums. */
export function costToNumber(cost: number, units: CostUnits): number {
  return orient(cost, units) / 10 ** units.precision;
}

export interface ParsedCost {
  /** Exact if it is a safe integer. */
  readonly cost: number;
  /** Whether digits beyond the precision were cut, toward zero. */
  readonly truncated: boolean;
}

/** Reads a decimal in the file's units, with an optional exponent. */
export function parseCost(text: string, units: CostUnits): ParsedCost | undefined {
  const match = DECIMAL.exec(text);
  if (!match) return undefined;
  const [, sign, whole, fraction = '', exponent = '0'] = match;
  const written = whole + fraction;
  const digits = written.replace(/^0+/, '');
  const length = whole.length - (written.length - digits.length) + Number(exponent);
  const kept = Math.min(Math.max(length + units.precision, 0), MAX_DIGITS);
  const magnitude = Number(digits.slice(0, kept).padEnd(kept, '0'));
  return {
    cost: orient(sign === '-' ? 0 - magnitude : magnitude, units),
    truncated: /[1-9]/.test(digits.slice(kept)),
  };
}

/** Subtracts from zero rather than negates, so that no cost is ever -0. */
function orient(cost: number, units: CostUnits): number {
  return units.direction === 'maximise' ? 0 - cost : cost;
}
