// The fast path: wcsp as the format defines it, a stream of tokens in any layout.
import type { CostFunction, Variable } from '../../model/network';
import type { Table } from '../../model/table';
import { TupleList } from '../../model/tuple-list';
import { INTEGER_UNITS } from '../../model/units';
import { counted } from '../counted';
import type { Model } from '../reader';
import { DenseRows } from './dense-rows';
import { Fields, OutOfStep } from './fields';
import { FunctionReader, type Head } from './function-reader';
import { reportRemainingKeywords } from './keyword';
import type { TupleSink } from './plain-tuples';
import { readDomains, readHeader, type Domains, type Header } from './preamble';
import { warnOfRepeats } from './repeated-tuples';
import { Report } from './report';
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
  private readonly dense = new DenseRows();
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
    const { dense, report } = this;
    const { text, end } = this.fields.token;
    if (Number.isNaN(head.tupleCount)) throw new OutOfStep();
    // Each token takes two bytes at least, so the rest of the text must back the count.
    const backed = 2 * head.tupleCount * (head.scope.length + 1) <= text.length - end;
    if (!backed || report.errors.length > 0 || !DenseRows.suits(head.sizes, head.tupleCount)) {
      return this.readListedTable(reader, head);
    }
    dense.begin(head.sizes, head.defaultCost);
    this.readTuples(reader, head, dense);
    if (dense.repeats.length > 0) warnOfRepeats(text, head, dense.repeats, report);
    return dense.toTable();
  }

  private readListedTable(reader: FunctionReader, head: Head): Table | undefined {
    const { tuples, report } = this;
    tuples.clear();
    this.readTuples(reader, head, tuples);
    if (report.errors.length > 0) return undefined;
    const repeats: number[] = [];
    const table = tuples.toTable(head.sizes, head.defaultCost, (row) => repeats.push(row));
    if (repeats.length > 0) warnOfRepeats(this.fields.token.text, head, repeats, report);
    return table;
  }

  private readTuples(reader: FunctionReader, head: Head, sink: TupleSink): void {
    for (let left = head.tupleCount; left > 0; left--) {
      // A tuple that has a line to itself changes nothing in the rhythm.
      left -= reader.plainTuples(head, left, sink);
      if (left === 0) return;
      reader.tuple(head, sink);
      this.rhythm.endRecord();
      if (this.report.full) throw new OutOfStep();
    }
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
