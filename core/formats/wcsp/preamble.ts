import type { Span } from '../diagnostic';
import { MAX_DOMAIN_SIZE, MAX_VARIABLES } from '../limits';
import { Bound } from './bound';
import type { Fields } from './fields';

/** A count that could not be read is `NaN`. */
export interface Header {
  readonly name: string;
  readonly variableCount: number;
  readonly variableCountSpan: Span;
  readonly largestDomain: number;
  readonly functionCount: number;
  readonly functionCountSpan: Span;
  readonly bound?: Bound;
}

export interface Domains {
  /** As written: negative for an interval. `NaN` where unknown. */
  readonly sizes: number[];
  /** A start and an end for each. */
  readonly spans: number[];
  /** According to the header. */
  readonly largest: number;
}

export const HEADER_TOKENS = 5;

export function readHeader(fields: Fields): Header {
  const { token } = fields;
  fields.advance("the problem's name");
  const name = token.word;
  let variableCount = fields.natural('the number of variables');
  const variableCountSpan = token.span;
  if (variableCount > MAX_VARIABLES) {
    const limit = MAX_VARIABLES.toLocaleString('en');
    const message = `${token.word} variables are more than the limit of ${limit}`;
    variableCount = fields.error('too-many-variables', message);
  }
  const largestDomain = Math.abs(fields.integer('the largest domain size'));
  const functionCount = fields.natural('the number of functions');
  const functionCountSpan = token.span;
  const bound = fields.natural('the upper bound') >= 0 ? new Bound(token) : undefined;
  if (bound && !bound.fitsIn64Bits) {
    fields.report.portability(token, 'toulbar2 does not read a bound beyond 2^63');
  }
  return {
    name,
    variableCount,
    variableCountSpan,
    largestDomain,
    functionCount,
    functionCountSpan,
    bound,
  };
}

export function readDomains(fields: Fields, count: number, largestDomain: number): Domains {
  const sizes: number[] = [];
  const spans: number[] = [];
  for (let variable = 0; variable < count; variable++) {
    sizes.push(readDomainSize(fields, variable, largestDomain));
    spans.push(fields.token.start, fields.token.end);
  }
  return { sizes, spans, largest: largestDomain };
}

function readDomainSize(fields: Fields, variable: number, largestDomain: number): number {
  const size = fields.integer('a domain size');
  if (size === 0) return fields.error('empty-domain', `variable ${variable} has no values`);
  if (Math.abs(size) > MAX_DOMAIN_SIZE) {
    const limit = MAX_DOMAIN_SIZE.toLocaleString('en');
    const message = `variable ${variable} has more values than the limit of ${limit}`;
    return fields.error('domain-too-large', message);
  }
  if (size > largestDomain) {
    const message = `variable ${variable} has ${size} values, but the header says at most ${largestDomain}`;
    fields.report.warnOnce(fields.token, 'largest-domain-exceeded', message);
  }
  return size;
}
