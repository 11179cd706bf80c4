import type { Finding } from '../../diagnostic';
import type { Domains } from '../preamble';
import type { DomainMiss, WcspError } from '../report';

/** This many values of one variable, which other variables do have, are no separate slips. */
const PLAUSIBLE_MISSES = 3;
const ANY_MISSES = 10;

/** Replaces a run of values outside one domain by one error on the size or scope behind them. */
export function traceDomainMisses(errors: readonly WcspError[], domains?: Domains): Finding[] {
  const byVariable = new Map<number, DomainMiss[]>();
  for (const { miss } of errors) {
    if (!miss || miss.value < 0) continue;
    byVariable.set(miss.variable, [...(byVariable.get(miss.variable) ?? []), miss]);
  }

  const causes: Finding[] = [];
  const explained = new Set<DomainMiss>();
  for (const misses of byVariable.values()) {
    const cause = domains && commonCause(misses, domains);
    if (!cause) continue;
    causes.push(cause);
    for (const miss of misses) explained.add(miss);
  }
  const others = errors
    .filter(({ miss }) => !miss || !explained.has(miss))
    .map(({ severity, code, message, start, end }) => ({ severity, code, message, start, end }));
  return [...causes, ...others];
}

function commonCause(misses: readonly DomainMiss[], domains: Domains): Finding | undefined {
  const highest = Math.max(...misses.map(({ value }) => value));
  if (misses.length < (highest < domains.largest ? PLAUSIBLE_MISSES : ANY_MISSES)) return undefined;

  const { variable, head } = misses[0];
  const inOneFunction = misses.every((miss) => miss.head === head);
  const [start, end] = inOneFunction ? [head.start, head.end] : domains.spans.slice(2 * variable);
  const culprits = inOneFunction ? "this function's tuples" : 'several functions';
  const last = Math.abs(domains.sizes[variable]) - 1;
  const message = `variable ${variable} has the values 0 to ${last}, but ${culprits} give it values up to ${highest}`;
  return { severity: 'error', code: 'domain-too-small', message, start, end };
}
