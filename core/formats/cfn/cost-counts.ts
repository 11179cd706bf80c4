import { tupleCount } from '../../model/table';
import { counted } from '../counted';
import type { Span } from '../diagnostic';
import type { Listing } from './listing';
import type { Report } from './report';
import { commonRowLength, rowsOf, wordAt } from './rows';
import type { List } from './syntax/outline';
import type { UnknownValues } from './unknown-values';
import type { Variables } from './variables';
import { excerpt, functionLabel, quote } from './wording';

/** Checks the lengths of full tables. Where they all disagree with one domain, that is blamed. */
export class CostCounts {
  private readonly miscounts: Listing[] = [];
  /** The variables whose size some full table agrees with. */
  private readonly confirmed: Uint8Array;

  constructor(
    private readonly text: Uint8Array,
    private readonly variables: Variables,
    private readonly unknownValues: UnknownValues,
  ) {
    this.confirmed = new Uint8Array(variables.list.length);
  }

  /** Whether the list has one cost for each tuple. */
  check(listing: Listing): boolean {
    if (listing.list.length !== tupleCount(listing.sizes)) {
      this.miscounts.push(listing);
      return false;
    }
    for (const variable of listing.scope) this.confirmed[variable] = 1;
    return true;
  }

  reportTo(report: Report): void {
    const explained = new Set<Listing>();
    for (const [variable, tables] of this.suspects()) {
      if (
        !tables.some((table) => explained.has(table)) &&
        this.blameDomain(variable, tables, report)
      ) {
        for (const table of tables) explained.add(table);
      }
      this.variables.doubt(variable);
    }
    for (const miscount of this.miscounts) {
      if (!explained.has(miscount)) reportMiscount(miscount, this.text, report);
    }
  }

  /** The variables that no full table agrees with, those in the most miscounts first. */
  private suspects(): [number, Listing[]][] {
    const groups = new Map<number, Listing[]>();
    for (const miscount of this.miscounts) {
      for (const variable of miscount.scope) {
        if (this.confirmed[variable]) continue;
        const group = groups.get(variable) ?? [];
        group.push(miscount);
        groups.set(variable, group);
      }
    }
    return [...groups].sort(([, first], [, second]) => second.length - first.length);
  }

  /** It takes two witnesses: two tables, or a table and the values that tuples use. */
  private blameDomain(variable: number, tables: readonly Listing[], report: Report): boolean {
    const { name, size } = this.variables.list[variable];
    const [implied, ...others] = tables.map(
      ({ sizes, list }) => (list.length * size) / tupleCount(sizes),
    );
    if (!Number.isInteger(implied) || implied < 1) return false;
    if (others.some((other) => other !== implied)) return false;
    const undeclared = this.unknownValues.undeclared(variable);
    const usedInTuples = size + undeclared.length === implied;
    if (others.length === 0 && !usedInTuples) return false;

    if (usedInTuples) this.unknownValues.excuse(variable);
    const hint = usedInTuples ? `; did you leave out ${excerpt(undeclared)}?` : '';
    const evidence = `every full table over it has costs for ${implied}${hint}`;
    const message = `variable ${quote(name)} has ${counted(size, 'value')}, but ${evidence}`;
    const outline = this.variables.outlines[variable];
    report.error(outline.domain ?? outline, 'domain-size-mismatch', message);
    return true;
  }
}

function reportMiscount(
  { name, scopeSpan, sizes, list: costs }: Listing,
  text: Uint8Array,
  report: Report,
): void {
  const expected = tupleCount(sizes);
  const columns = commonRowLength(costs, text) ?? 1;
  const rows = costs.length / columns;
  if (sizes.length === 1 && columns > 1 && (rows === expected || columns === expected)) {
    const message = `${functionLabel(name)} has ${rows} rows of ${columns} costs, but only one variable`;
    report.error(scopeSpan, 'scope-mismatch', message);
    return;
  }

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
