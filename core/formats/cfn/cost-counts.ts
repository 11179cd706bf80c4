import { domainSizes } from '../../model/network';
import { tupleCount } from '../../model/table';
import type { Span } from '../diagnostic';
import type { Report } from './report';
import { rowsOf, wordAt } from './rows';
import type { List } from './syntax/outline';
import type { Variables } from './variables';
import { counted, functionLabel, quote } from './wording';

/** A full table with too few or too many costs. */
export interface Miscount {
  readonly name?: string;
  readonly scope: readonly number[];
  readonly costs: List;
}

/** Blames each table, or else the one domain that all the tables over it disagree with. */
export function reportMiscounts(
  miscounts: readonly Miscount[],
  confirmed: Uint8Array,
  variables: Variables,
  text: Uint8Array,
  report: Report,
): void {
  const explained = new Set<Miscount>();
  for (const [variable, tables] of byUnconfirmedVariable(miscounts, confirmed)) {
    if (tables.length < 2 || tables.some((table) => explained.has(table))) continue;
    const { name, size } = variables.list[variable];
    const [implied, ...others] = tables.map(
      ({ scope, costs }) => (costs.length * size) / tupleCount(domainSizes(variables.list, scope)),
    );
    if (!Number.isInteger(implied) || implied < 1) continue;
    if (others.some((other) => other !== implied)) continue;
    const evidence = `its ${tables.length} full tables all have costs for ${implied}`;
    const message = `variable ${quote(name)} has ${counted(size, 'value')}, but ${evidence}`;
    const outline = variables.outlines[variable];
    report.error(outline.domain ?? outline, 'domain-size-mismatch', message);
    for (const table of tables) explained.add(table);
  }
  for (const miscount of miscounts) {
    if (explained.has(miscount)) continue;
    reportMiscount(miscount, domainSizes(variables.list, miscount.scope), text, report);
  }
}

/** The variables in the most miscounts come first. */
function byUnconfirmedVariable(
  miscounts: readonly Miscount[],
  confirmed: Uint8Array,
): [number, Miscount[]][] {
  const groups = new Map<number, Miscount[]>();
  for (const miscount of miscounts) {
    for (const variable of miscount.scope) {
      if (confirmed[variable]) continue;
      const group = groups.get(variable) ?? [];
      group.push(miscount);
      groups.set(variable, group);
    }
  }
  return [...groups].sort(([, first], [, second]) => second.length - first.length);
}

function reportMiscount(
  { name, costs }: Miscount,
  sizes: readonly number[],
  text: Uint8Array,
  report: Report,
): void {
  const expected = tupleCount(sizes);
  const tooFew = costs.length < expected;
  const product = sizes.length > 1 && sizes.length <= 6 ? ` (${sizes.join(' × ')})` : '';
  const needed = Number.isSafeInteger(expected) ? counted(expected, 'cost') : 'over 2^53 costs';
  const mayBeTuples =
    costs.length % (sizes.length + 1) === 0 && Math.abs(costs.length - expected) > 1;
  const hint = mayBeTuples ? '; if these are tuples, add a `defaultcost`' : '';
  const span =
    oddRow(costs, costs.length - expected, text) ??
    (tooFew ? { start: costs.end - 1, end: costs.end } : wordAt(costs, expected, text));
  const message = `${functionLabel(name)} needs ${needed}${product}, but has ${costs.length}${hint}`;
  report.error(span, tooFew ? 'too-few-costs' : 'too-many-costs', message);
}

/** The only row that differs from all the others, by just the surplus. */
function oddRow(costs: List, surplus: number, text: Uint8Array): Span | undefined {
  const byLength = new Map<number, { first: Span; count: number }>();
  for (const row of rowsOf(costs, text)) {
    const rows = byLength.get(row.length) ?? { first: row, count: 0 };
    rows.count++;
    byLength.set(row.length, rows);
  }
  if (byLength.size !== 2) return undefined;
  for (const [length, { first, count }] of byLength) {
    if (count === 1 && byLength.has(length - surplus)) return first;
  }
  return undefined;
}
