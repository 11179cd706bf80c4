import { counted } from '../counted';
import type { Span } from '../diagnostic';
import { reportNonCost } from './cost-reader';
import type { Listing } from './listing';
import type { Report } from './report';
import { commonRowLength, raggedRows, wordAt } from './rows';
import type { List } from './syntax/outline';
import { Scanner } from './syntax/scanner';
import { looksLikeCost } from './syntax/words';
import type { UnknownValues } from './unknown-values';
import type { Variables } from './variables';
import { functionLabel, quote } from './wording';

/** Says what is wrong with a list of tuples. */
export class TupleFaults {
  constructor(
    private readonly text: Uint8Array,
    private readonly variables: Variables,
    private readonly unknownValues: UnknownValues,
    private readonly report: Report,
  ) {}

  /** A word too few or too many shifts all that follow, so the shape is judged before the values. */
  explain({ name, scope, scopeSpan, list }: Listing): void {
    const width = scope.length + 1;
    const shape = `a tuple of ${functionLabel(name)} is ${counted(scope.length, 'value')} and a cost`;
    const rowLength = commonRowLength(list, this.text) ?? 0;
    if (rowLength > 1 && width > 1 && Math.abs(rowLength - width) === 1) {
      this.report.error(
        scopeSpan,
        'scope-mismatch',
        `${shape}, but every line has ${rowLength} items`,
      );
      return;
    }
    const rows = raggedRows(list, width, this.text);
    for (const row of rows) {
      const message = `${shape}, but this line has ${counted(row.length, 'item')}`;
      this.report.error(row, 'incomplete-tuple', message);
    }
    if (rows.length > 0) return;
    if (list.length % width === 0) {
      this.findWrongWords(scope, list);
    } else {
      const message = `${shape}, but its list has ${counted(list.length, 'item')}`;
      this.report.error(this.firstMisfit(scope, list), 'incomplete-tuple', message);
    }
  }

  warnOfRepeats(list: List, width: number, firstRow: number, count: number): void {
    const { start } = wordAt(list, firstRow * width, this.text);
    const { end } = wordAt(list, (firstRow + 1) * width - 1, this.text);
    const others = count > 1 ? ` (${count} repeats in this function)` : '';
    const outcome = 'its last cost counts, but toulbar2 refuses the file';
    const message = `this tuple is already listed${others}: ${outcome}`;
    this.report.warning({ start, end }, 'tuple-repeated', message);
  }

  /** At most one for each tuple, and none after a sign that the columns are out of order. */
  private findWrongWords(scope: readonly number[], list: List): void {
    const scanner = new Scanner(this.text).seek(list.start + 1);
    let faulty = false;
    let first = true;
    for (let index = 0; index < list.length; index++) {
      scanner.next();
      const variable = scope.at(index % (scope.length + 1));
      if (variable === undefined) {
        if (!faulty && !looksLikeCost(scanner.word())) reportNonCost(scanner, this.report);
        faulty = false;
        continue;
      }
      if (faulty || this.isValue(variable, scanner)) continue;
      if (first && this.blameOrder(variable, scope, scanner)) return;
      this.unknownValues.add(variable, scanner.word(), scanner.span());
      faulty = true;
      first = false;
    }
  }

  /** Whether this word and the next would both fit if they changed places. */
  private blameOrder(variable: number, scope: readonly number[], scanner: Scanner): boolean {
    const other = scope.at(scope.indexOf(variable) + 1);
    if (other === undefined || scanner.index() >= 0 || !this.isValue(other, scanner)) return false;
    const next = new Scanner(this.text).seek(scanner.end);
    next.next();
    if (!this.isValue(variable, next) || this.isValue(other, next)) return false;
    const [wanted, found] = [variable, other].map((each) => quote(this.variables.list[each].name));
    const message = `${quote(scanner.word())} is a value of ${found}, but the scope puts ${wanted} first`;
    this.report.error(scanner, 'unknown-value', message);
    return true;
  }

  /** The first word that cannot be what its place calls for, or else the last word. */
  private firstMisfit(scope: readonly number[], list: List): Span {
    const scanner = new Scanner(this.text).seek(list.start + 1);
    for (let index = 0; index < list.length; index++) {
      scanner.next();
      const variable = scope.at(index % (scope.length + 1));
      const fits =
        variable === undefined ? looksLikeCost(scanner.word()) : this.isValue(variable, scanner);
      if (!fits) break;
    }
    return scanner.span();
  }

  private isValue(variable: number, scanner: Scanner): boolean {
    const { size } = this.variables.list[variable];
    return this.variables.valuesOf(variable).resolve(scanner, size) >= 0;
  }
}
