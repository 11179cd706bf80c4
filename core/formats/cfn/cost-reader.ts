import { formatCost, parseCost, type CostUnits } from '../../model/units';
import { counted } from '../counted';
import type { Span } from '../diagnostic';
import { parseInfinity, tooLarge } from './objective';
import type { Report } from './report';
import type { Scanner } from './syntax/scanner';
import { quote } from './wording';

/** A positive cost past the exact range. Whether it can stand for "forbidden" is known last. */
export interface HugeCost extends Span {
  readonly text: string;
  readonly cost: number;
}

const POWERS_OF_TEN = Array.from({ length: 16 }, (_, exponent) => Number(`1e${exponent}`));
const MINUS = 0x2d;
const POINT = 0x2e;
const ZERO = 0x30;

/** Turns words into costs. */
export class CostReader {
  private leastHuge?: HugeCost;
  private firstCut?: Span & { readonly message: string };
  private cutCount = 0;
  /** Forbidden tuples repeat one word, which is only worked out once. */
  private forbidding?: { readonly text: string; readonly cost: number };
  private readonly precision: number;
  private readonly maximising: boolean;

  /** Without `units`, which an error has hidden, costs are only checked to be numbers. */
  constructor(
    private readonly units: CostUnits | undefined,
    private readonly report: Report,
  ) {
    this.precision = units?.precision ?? 0;
    this.maximising = units?.direction === 'maximise';
  }

  /** The cost that the scanner is on. After an error it is 0. */
  read(scanner: Scanner): number {
    const cost = this.attempt(scanner);
    if (!Number.isNaN(cost)) return cost;
    reportNonCost(scanner, this.report);
    return 0;
  }

  /** Like `read`, but a word that is no number at all gives NaN, and no error. */
  attempt(scanner: Scanner): number {
    const cost = this.readPlain(scanner);
    return Number.isNaN(cost) ? this.readUnusual(scanner) : cost;
  }

  /** The least huge cost since the last call. */
  takeLeastHuge(): HugeCost | undefined {
    const { leastHuge } = this;
    this.leastHuge = undefined;
    return leastHuge;
  }

  /** One warning stands for all the costs that lost digits, as they share one remedy. */
  reportLostDigits(): void {
    if (!this.firstCut) return;
    const others = this.cutCount > 1 ? ` (${counted(this.cutCount, 'cost')} lose digits)` : '';
    this.report.warning(this.firstCut, 'digits-lost', this.firstCut.message + others);
  }

  /** Reads `-12.50` and its like straight from the bytes. Gives NaN for anything else. */
  private readPlain({ text, wordStart, wordEnd }: Scanner): number {
    const negative = text[wordStart] === MINUS;
    const first = negative ? wordStart + 1 : wordStart;
    let offset = first;
    let magnitude = 0;
    for (; offset < wordEnd && text[offset] !== POINT; offset++) {
      const digit = text[offset] - ZERO;
      if (digit < 0 || digit > 9) return NaN;
      magnitude = magnitude * 10 + digit;
    }
    if (offset === first || offset === wordEnd - 1) return NaN;

    let owed = this.precision;
    let cut = false;
    for (offset++; offset < wordEnd; offset++) {
      const digit = text[offset] - ZERO;
      if (digit < 0 || digit > 9) return NaN;
      if (owed > 0) {
        magnitude = magnitude * 10 + digit;
        owed--;
      } else if (digit > 0) {
        cut = true;
      }
    }
    if (owed >= POWERS_OF_TEN.length || (cut && !this.firstCut)) return NaN;
    magnitude *= POWERS_OF_TEN[owed];
    if (magnitude > Number.MAX_SAFE_INTEGER) return NaN;
    if (cut) this.cutCount++;
    return negative === this.maximising ? magnitude : 0 - magnitude;
  }

  private readUnusual(scanner: Scanner): number {
    const text = scanner.word();
    const known = this.forbidding?.text === text ? this.forbidding.cost : undefined;
    const cost = known ?? this.parse(text, scanner.span());
    if (Number.isNaN(cost) || Number.isSafeInteger(cost)) return cost;
    if (known === undefined) this.forbidding = { text, cost };
    if (cost < (this.leastHuge?.cost ?? Infinity)) {
      this.leastHuge = { ...scanner.span(), text, cost };
    }
    return cost;
  }

  private parse(text: string, span: Span): number {
    const units = this.units ?? { precision: 0, direction: 'minimise' };
    const parsed = parseCost(text, units);
    if (!parsed) return this.parseWord(text, span, units);
    if (!/^[+-]?\d+(\.\d+)?$/.test(text)) this.report.portability(span, 'notation');
    if (!this.units) return 0;

    const { cost, truncated } = parsed;
    if (cost < Number.MIN_SAFE_INTEGER) {
      this.report.error(span, 'cost-too-large', tooLarge(`the cost ${quote(text)}`, cost, units));
      return 0;
    }
    if (truncated && Number.isSafeInteger(cost)) {
      this.cutCount++;
      const reason = `\`mustbe\` has ${counted(units.precision, 'decimal')}`;
      const message = `${quote(text)} is read as ${formatCost(cost, units)}, because ${reason}`;
      this.firstCut ??= { ...span, message };
    }
    return cost;
  }

  private parseWord(text: string, span: Span, units: CostUnits): number {
    const infinity = parseInfinity(text, units);
    if (infinity === undefined) return NaN;
    // The format's own `inf` forbids a tuple in either direction.
    if (infinity < 0 && text !== 'inf' && this.units) {
      const message = `${quote(text)} would be infinitely good; write \`inf\` to forbid a tuple`;
      this.report.error(span, 'invalid-cost', message);
      return 0;
    }
    this.report.portability(span, 'infinity');
    return Infinity;
  }
}

export function reportNonCost(scanner: Scanner, report: Report): void {
  report.error(scanner, 'invalid-cost', `expected a cost, but found ${quote(scanner.word())}`);
}
