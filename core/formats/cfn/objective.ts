import { parseCost, type CostUnits } from '../../model/units';
import type { Report } from './report';
import type { Word } from './syntax/outline';
import { quote } from './wording';

/** What `mustbe` says. */
export interface Objective {
  readonly units: CostUnits;
  /** As a cost to stay below. It may be past the exact range. */
  readonly bound: number;
}

const MAX_PRECISION = 100;
const INFINITY = /^([+-]?)inf(?:inity)?$/i;

export function readObjective(mustbe: Word, report: Report): Objective | undefined {
  const { text } = mustbe;
  if (!/^[<>]/.test(text)) {
    const ways = `${quote(`<${text}`)} to minimise or ${quote(`>${text}`)} to maximise`;
    const hint = /^[-+.\d]/.test(text) ? `write ${ways}` : `it is ${quote(text)}`;
    report.error(mustbe, 'invalid-bound', `\`mustbe\` must start with \`<\` or \`>\`: ${hint}`);
    return undefined;
  }

  const number = text.slice(1).trim();
  const direction = text.startsWith('<') ? 'minimise' : 'maximise';
  const units: CostUnits = { direction, precision: decimalsOf(number) };
  if (units.precision > MAX_PRECISION) {
    report.error(mustbe, 'invalid-bound', `\`mustbe\` may have at most ${MAX_PRECISION} decimals`);
    return undefined;
  }
  const bound = parseCost(number, units)?.cost ?? parseInfinity(number, units);
  if (bound === undefined) {
    const message = number.startsWith('=')
      ? `the bound is always strict: write \`${text[0]}\` without \`=\``
      : `expected a number right after the \`${text[0]}\` of \`mustbe\`, as in \`${text[0]}100.0\``;
    report.error(mustbe, 'invalid-bound', message);
    return undefined;
  }
  if (bound < Number.MIN_SAFE_INTEGER) {
    report.error(mustbe, 'cost-too-large', tooLarge(`the bound ${quote(number)}`, bound, units));
    return undefined;
  }
  if (!/^.[+-]?\d+(\.\d+)?$/.test(text)) report.portability(mustbe, 'bound');
  return { units, bound };
}

/** An infinite number as a cost: positive if it is the worst possible in this direction. */
export function parseInfinity(text: string, { direction }: CostUnits): number | undefined {
  const match = INFINITY.exec(text);
  if (!match) return undefined;
  return (match[1] === '-') === (direction === 'maximise') ? Infinity : -Infinity;
}

/** Says that a number cannot be held exactly, and with how many decimals it could. */
export function tooLarge(subject: string, cost: number, { precision }: CostUnits): string {
  let fitting = precision;
  while (fitting >= 0 && Math.abs(cost) / 10 ** (precision - fitting) > Number.MAX_SAFE_INTEGER) {
    fitting--;
  }
  const remedy =
    fitting < 0
      ? 'even with no decimals in `mustbe`'
      : `at precision ${precision}; precision ${fitting} (the decimals of \`mustbe\`) would fit`;
  return `${subject} is too large to be exact ${remedy}`;
}

function decimalsOf(number: string): number {
  const fraction = /\.(\d*)/.exec(number)?.[1].length ?? 0;
  return fraction + Number(/e-(\d+)$/i.exec(number)?.[1] ?? 0);
}
