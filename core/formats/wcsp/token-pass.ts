// The fast path: wcsp as the format defines it, a stream of tokens in any layout.
import type { CostFunction, Variable } from '../../model/network';
import type { Table } from '../../model/table';
import { TupleList } from '../../model/tuple-list';
import { INTEGER_UNITS } from '../../model/units';
import { MAX_FINDINGS } from '../limits';
import type { Model } from '../reader';
import { Fields, OutOfStep } from './fields';
import { FunctionReader, type Head } from './function-reader';
import { reportRemainingKeywords } from './keyword';
import { readDomains, readHeader, type Domains, type Header } from './preamble';
import { warnOfRepeats } from './repeated-tuples';
import { counted, Report } from './report';
import { Rhythm } from './rhythm';
import { SharedTables } from './shared-tables';

export class TokenPass {
  readonly report = new Report();
  readonly fields: Fields;
  /** Present if there was no error. */
  model?: Model;
  domains?: Domains;
  /** Whether the counts led exactly to the end of the text. If not, later errors may be echoes. */
  inStep = false;
  private readonly tuples = new TupleList();
  private readonly shared = new SharedTables(this.report);
  private readonly rhythm: Rhythm;

  constructor(text: Uint8Array) {
    this.fields = new Fields(text, this.report);
    this.rhythm = new Rhythm(this.fields.token);
    try {
      this.readAll();
    } catch (error) {
      if (!(error instanceof OutOfStep)) throw error;
    }
  }

  /** Whether records both share lines and spill over them, as they do after a lost token. */
  get straddlesLines(): boolean {
    return this.rhythm.straddlesLines;
  }

  private readAll(): void {
    const { fields } = this;
    const header = readHeader(fields);
    this.rhythm.endRecord();
    if (Number.isNaN(header.variableCount + header.functionCount)) return;
    const domains = readDomains(fields, header.variableCount, header.largestDomain);
    this.domains = domains;
    if (header.variableCount > 0) this.rhythm.endRecord();
    const reader = new FunctionReader(fields, domains.sizes, header.bound);
    const functions: CostFunction[] = [];
    const spans: number[] = [];
    for (let index = 0; index < header.functionCount; index++) {
      if (!fields.token.hasNext()) return this.miscounted(header, `the file ends after ${index}`);
      const head = reader.head();
      if (!head) return reportRemainingKeywords(fields);
      this.rhythm.endRecord();
      const table = head.tupleCount < 0 ? this.shared.reuse(head) : this.readTable(reader, head);
      if (head.shared) this.shared.offer(head, table);
      if (table) functions.push({ scope: head.scope, table });
      spans.push(head.start, fields.token.end);
    }
    if (fields.token.hasNext())
      return this.miscounted(header, 'the file goes on after the last one');

    this.inStep = true;
    if (this.report.errors.length > 0 || !header.bound) return;
    const variables = domains.sizes.map(toVariable);
    const { name, bound } = header;
    this.model = {
      network: { name, variables, functions, bound: bound.value, units: INTEGER_UNITS },
      sourceMap: { variables: Uint32Array.from(domains.spans), functions: Uint32Array.from(spans) },
    };
  }

  private readTable(reader: FunctionReader, head: Head): Table | undefined {
    const { tuples, report } = this;
    if (Number.isNaN(head.tupleCount)) throw new OutOfStep();
    tuples.clear();
    for (let row = 0; row < head.tupleCount; row++) {
      reader.tuple(head, tuples);
      this.rhythm.endRecord();
      if (report.full) throw new OutOfStep();
    }
    if (report.errors.length > 0) return undefined;

    const repeats: number[] = [];
    const table = tuples.toTable(head.sizes, head.defaultCost, (row) => {
      if (repeats.length + report.warnings.length < MAX_FINDINGS) repeats.push(row);
    });
    if (repeats.length > 0) warnOfRepeats(this.fields.token.text, head, repeats, report);
    return table;
  }

  private miscounted({ functionCount, functionCountSpan }: Header, fact: string): void {
    const message = `the header announces ${counted(functionCount, 'function')}, but ${fact}`;
    this.report.error(functionCountSpan, 'function-count', message);
  }
}

function toVariable(size: number, index: number): Variable {
  const name = `x${index}`;
  return size < 0 ? { name, size: -size, interval: true } : { name, size };
}
