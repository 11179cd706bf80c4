import { KEYWORDS } from '../../functions/keywords';
import { domainSizes, type CostFunction } from '../../model/network';
import type { Table } from '../../model/table';
import { CostReader } from './cost-reader';
import { settleHugeCosts } from './huge-costs';
import { checkSpelling } from './names';
import type { Objective } from './objective';
import type { Report } from './report';
import { SharedTables, type Draft } from './shared-tables';
import type { FunctionOutline, List, Word } from './syntax/outline';
import { TableReader } from './table-reader';
import type { Variables } from './variables';
import { quote, suggestion } from './wording';

/** Turns outlines into cost functions, one at a time. */
export class Functions {
  /** The start and end of each function in the text. */
  readonly offsets: number[] = [];
  private readonly drafts: Draft[] = [];
  private readonly tables: TableReader;
  private readonly sharedTables: SharedTables;

  constructor(
    private readonly variables: Variables,
    private readonly objective: Objective | undefined,
    private readonly text: Uint8Array,
    private readonly report: Report,
  ) {
    this.tables = new TableReader(
      text,
      variables,
      new CostReader(objective?.units, report),
      report,
    );
    this.sharedTables = new SharedTables(variables.list, report);
  }

  add(outline: FunctionOutline): void {
    const { name, type, damaged } = outline;
    if (name) checkSpelling(name.text, name, this.text, this.report);
    if (type && !damaged) reportKeyword(type, this.report);
    const scope = outline.scope && this.readScope(outline.scope, !type);
    const table = scope && !damaged && !type ? this.readTable(outline, scope) : undefined;
    const draft = { name: name?.text, scope, table };
    this.drafts.push(draft);
    this.sharedTables.note(draft, outline);
    this.offsets.push(outline.start, outline.end);
  }

  /** The functions, unless one of them has an error. */
  finish(): readonly CostFunction[] | undefined {
    const { drafts, objective, report, tables } = this;
    tables.finish();
    this.sharedTables.resolve(drafts);
    if (!objective || !drafts.every(isComplete)) return undefined;
    return settleHugeCosts(drafts, tables.hugeCosts, objective, report);
  }

  private readTable(outline: FunctionOutline, scope: number[]): Table | undefined {
    const { name, scope: scopeSpan, costs: list, defaultCost } = outline;
    if (!scopeSpan || list?.kind !== 'list' || list.damaged) return undefined;
    const sizes = domainSizes(this.variables.list, scope);
    return this.tables.read({ name: name?.text, scope, scopeSpan, sizes, list }, defaultCost);
  }

  private readScope(list: List, ofTable: boolean): number[] | undefined {
    const scope = list.damaged ? undefined : this.variables.readScope(list);
    if (ofTable && scope?.some((variable) => this.variables.list[variable].interval)) {
      this.report.portability(list, 'interval');
    }
    return scope;
  }
}

function isComplete(draft: Draft): draft is Draft & CostFunction {
  return draft.scope !== undefined && draft.table !== undefined;
}

function reportKeyword(type: Word, report: Report): void {
  if (KEYWORDS.includes(type.text)) {
    const message = `${quote(type.text)} functions are not supported yet`;
    report.error(type, 'unsupported-keyword', message);
  } else {
    const message = `no function type ${quote(type.text)}${suggestion(type.text, KEYWORDS)}`;
    report.error(type, 'unknown-keyword', message);
  }
}
