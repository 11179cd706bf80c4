import { domainSizes } from '../../model/network';
import { tupleCount, type Table } from '../../model/table';
import { TupleList } from '../../model/tuple-list';
import type { Span } from '../diagnostic';
import { reportMiscounts, type Miscount } from './cost-counts';
import type { CostReader, HugeCost } from './cost-reader';
import type { Report } from './report';
import { raggedRows, wordAt } from './rows';
import type { FunctionOutline, List, Word } from './syntax/outline';
import { Scanner } from './syntax/scanner';
import { isNumber } from './syntax/words';
import { UNKNOWN_SIZE, type Variables } from './variables';
import { counted, functionLabel } from './wording';

/** Reads lists of costs and lists of tuples. */
export class TableReader {
  /** The least cost past the exact range in each table that has one. */
  readonly hugeCosts = new Map<Table, HugeCost>();
  private readonly scanner: Scanner;
  private readonly tuples = new TupleList();
  private readonly miscounts: Miscount[] = [];
  /** The variables whose size some full table agrees with. */
  private readonly confirmed: Uint8Array;

  constructor(
    private readonly text: Uint8Array,
    private readonly variables: Variables,
    private readonly costs: CostReader,
    private readonly report: Report,
  ) {
    this.scanner = new Scanner(text);
    this.confirmed = new Uint8Array(variables.list.length);
  }

  read({ name, defaultCost }: FunctionOutline, scope: number[], list: List): Table | undefined {
    const sizes = domainSizes(this.variables.list, scope);
    if (sizes.includes(UNKNOWN_SIZE)) return undefined;
    const table = defaultCost
      ? this.readTuples(name?.text, scope, sizes, defaultCost, list)
      : this.readFull(name?.text, scope, sizes, list);
    const huge = this.costs.takeLeastHuge();
    if (table && huge) this.hugeCosts.set(table, huge);
    return table;
  }

  /** Reports what can only be judged once all tables are read. */
  finish(): void {
    reportMiscounts(this.miscounts, this.confirmed, this.variables, this.text, this.report);
    this.costs.reportLostDigits();
  }

  private readFull(
    name: string | undefined,
    scope: number[],
    sizes: number[],
    list: List,
  ): Table | undefined {
    if (list.length !== tupleCount(sizes)) {
      this.miscounts.push({ name, scope, costs: list });
      return undefined;
    }
    for (const variable of scope) this.confirmed[variable] = 1;
    const scanner = this.scanner.seek(list.start + 1);
    const costs = new Float64Array(list.length);
    for (let index = 0; index < costs.length; index++) {
      scanner.next();
      costs[index] = this.costs.read(scanner);
    }
    return { kind: 'dense', costs };
  }

  private readTuples(
    name: string | undefined,
    scope: number[],
    sizes: number[],
    defaultWord: Word,
    list: List,
  ): Table | undefined {
    const { scanner, tuples, variables, report } = this;
    scanner.seek(defaultWord.start).next();
    const defaultCost = this.costs.read(scanner);
    const width = scope.length + 1;
    if (list.length % width !== 0) {
      this.reportIncompleteTuples(name, scope, list);
      return undefined;
    }

    const names = scope.map((variable) => variables.valuesOf(variable));
    let valid = true;
    tuples.clear();
    scanner.seek(list.start + 1);
    for (let left = list.length; left > 0; left -= width) {
      for (let position = 0; position < scope.length; position++) {
        scanner.next();
        const value = names[position].resolve(scanner, sizes[position]);
        if (value < 0) {
          if (valid && this.reportRaggedRows(name, width, list)) return undefined;
          variables.reportUnknownValue(scope[position], scanner);
          valid = false;
        }
        tuples.addValue(value);
      }
      scanner.next();
      tuples.addCost(this.costs.read(scanner));
    }
    if (!valid) return undefined;

    let firstRepeat = Infinity;
    let repeats = 0;
    const table = tuples.toTable(sizes, defaultCost, (row) => {
      firstRepeat = Math.min(firstRepeat, row);
      repeats++;
    });
    if (repeats > 0) {
      const { start } = wordAt(list, firstRepeat * width, this.text);
      const { end } = wordAt(list, (firstRepeat + 1) * width - 1, this.text);
      const others = repeats > 1 ? ` (${repeats} repeats in this function)` : '';
      const message = `this tuple is already listed${others}: its last cost counts, and toulbar2 refuses it`;
      report.warning({ start, end }, 'tuple-repeated', message);
    }
    return table;
  }

  private reportIncompleteTuples(name: string | undefined, scope: number[], list: List): void {
    if (this.reportRaggedRows(name, scope.length + 1, list)) return;
    const shape = tupleShape(name, scope.length + 1);
    const message = `${shape}, but its list of ${counted(list.length, 'item')} falls out of step here`;
    this.report.error(this.firstMisfit(scope, list), 'incomplete-tuple', message);
  }

  private reportRaggedRows(name: string | undefined, width: number, list: List): boolean {
    const rows = raggedRows(list, width, this.text);
    for (const row of rows) {
      const message = `${tupleShape(name, width)}, but this line has ${counted(row.length, 'item')}`;
      this.report.error(row, 'incomplete-tuple', message);
    }
    return rows.length > 0;
  }

  /** The first word that cannot be what its place calls for, or else the last word. */
  private firstMisfit(scope: number[], list: List): Span {
    const { variables } = this;
    const scanner = this.scanner.seek(list.start + 1);
    for (let index = 0; index < list.length; index++) {
      scanner.next();
      const variable = scope.at(index % (scope.length + 1));
      const fits =
        variable === undefined
          ? isNumber(scanner.word()) || /^[+-]?inf/i.test(scanner.word())
          : variables.valuesOf(variable).resolve(scanner, variables.list[variable].size) >= 0;
      if (!fits) break;
    }
    return scanner.span();
  }
}

function tupleShape(name: string | undefined, width: number): string {
  return `a tuple of ${functionLabel(name)} is ${counted(width - 1, 'value')} and a cost`;
}
