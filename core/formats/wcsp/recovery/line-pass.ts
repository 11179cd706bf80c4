// The second reading of a wrong file. Each line is read where the outline puts it, so a lost or
// surplus token spoils its own line and no other.
import { counted } from '../../counted';
import { Fields, OutOfStep } from '../fields';
import { FunctionReader, type Head } from '../function-reader';
import { reportKeyword } from '../keyword';
import type { TupleSink } from '../plain-tuples';
import type { Domains, Header } from '../preamble';
import { Report } from '../report';
import { SharedTables } from '../shared-tables';
import type { Block } from './blocks';
import { checkPreamble } from './line-preamble';
import type { Lines } from './lines';
import type { Outline } from './outline';
import { headMessage, tupleCountMessage, tupleMessage } from './shape-messages';

const DISCARD: TupleSink = { addValue: () => undefined, addCost: () => undefined };

export class LinePass {
  readonly report = new Report();
  readonly domains?: Domains;
  private readonly header?: Header;
  private readonly fields: Fields;
  private readonly lines: Lines;
  private readonly reader: FunctionReader;
  private readonly shared = new SharedTables(this.report);
  /** By how much the damage seen so far could have changed the number of functions. */
  private doubt = 0;
  /** After a keyword whose parameters go on for lines, any line may be one of those. */
  private amongParameters = false;

  constructor(
    text: Uint8Array,
    private readonly outline: Outline,
  ) {
    this.lines = outline.lines;
    this.fields = new Fields(text, this.report);
    ({ header: this.header, domains: this.domains } = checkPreamble(this.fields, outline));
    this.reader = new FunctionReader(this.fields, this.domains?.sizes, this.header?.bound);
    try {
      for (const block of outline.blocks) if (!this.report.full) this.checkBlock(block);
    } catch (error) {
      if (!(error instanceof OutOfStep)) throw error;
    }
    const endsInDomains = outline.blocks.length === 0 && this.report.errors.length > 0;
    if (this.header && !endsInDomains) this.checkFunctionCount(this.header);
  }

  private checkBlock(block: Block): void {
    if (this.amongParameters && block.shape.kind !== 'keyword') return;
    this.fields.token.seek(this.lines.start(block.line));
    switch (block.shape.kind) {
      case 'table':
      case 'inline':
        return this.checkTable(block);
      case 'keyword':
        return this.checkKeyword(block, block.shape.arity);
      case 'damaged':
        return this.rejectHead(block);
    }
  }

  private checkTable(block: Block): void {
    const head = this.reader.head();
    if (!head) return;
    if (head.tupleCount < 0 && block.end === block.line + 1) this.shared.reuse(head);
    if (head.shared) this.shared.offer(head);
    if (block.shape.kind === 'inline') {
      for (let row = 0; row < head.tupleCount; row++) this.reader.tuple(head, DISCARD);
      return;
    }

    const endsEarly = block.end === this.lines.count && block.end - block.line <= head.tupleCount;
    for (let line = block.line + 1; line < block.end; line++) {
      const width = this.lines.width(line);
      if (width === head.scope.length + 1) {
        this.fields.token.seek(this.lines.start(line));
        this.reader.tuple(head, DISCARD);
      } else if (line + 1 < this.lines.count || !(endsEarly || this.isCutOff(line + 1))) {
        this.rejectLine(line, 'malformed-tuple', tupleMessage(head.scope.length, width));
      } else {
        return this.rejectEnd('in the middle of a tuple');
      }
    }
    this.checkTupleCount(head, block);
  }

  private checkTupleCount(head: Head, { line, end }: Block): void {
    const listed = end - line - 1;
    if (Number.isNaN(head.tupleCount) || listed === Math.max(head.tupleCount, 0)) return;
    if (listed < head.tupleCount && this.isCutOff(end)) {
      return this.rejectEnd(
        `after ${listed} of this function's ${counted(head.tupleCount, 'tuple')}`,
      );
    }
    // Surplus tuples may be those of a function whose head was lost.
    if (listed > head.tupleCount) this.doubt++;
    const count = { start: head.tupleCountStart, end: head.end };
    this.report.error(count, 'tuple-count', tupleCountMessage(head.tupleCount, listed));
  }

  private checkKeyword({ line, end }: Block, listed: number): void {
    if (end > line + 1) {
      this.amongParameters = true;
      this.doubt = Infinity;
    }
    const [arity] = this.lines.values(line);
    if (Math.abs(arity) === listed) {
      this.reader.head();
      return;
    }
    const message = `the arity does not match the scope, which has ${counted(listed, 'variable')}`;
    this.fields.token.next();
    this.fields.error('malformed-function', message);
    for (let token = 0; token < listed + 2; token++) this.fields.token.next();
    reportKeyword(this.fields);
  }

  private rejectHead({ line, end }: Block): void {
    if (this.isCutOff(line + 1)) return this.rejectEnd('in the middle of a function');
    this.doubt++;
    this.shared.loseCount();
    const bodyWidth = end > line + 1 ? this.lines.width(line + 1) : 0;
    this.rejectLine(line, 'malformed-function', headMessage(this.lines.values(line), bodyWidth));
  }

  private checkFunctionCount({ functionCount, functionCountSpan }: Header): void {
    const found = this.outline.blocks.length;
    if (Math.abs(found - functionCount) > this.doubt) {
      const message = `the header announces ${counted(functionCount, 'function')}, but the file has ${found}`;
      this.report.error(functionCountSpan, 'function-count', message);
    }
  }

  /** Whether the text ends before this line, with whole functions still to come. */
  private isCutOff(line: number): boolean {
    const missing = (this.header?.functionCount ?? 0) - this.outline.blocks.length;
    return line === this.lines.count && missing > this.doubt;
  }

  private rejectEnd(where: string): void {
    this.doubt = Infinity;
    this.rejectLine(this.lines.count - 1, 'unexpected-end', `the file ends ${where}`);
  }

  private rejectLine(line: number, code: string, message: string): void {
    if (!this.report.full) this.report.error(this.lines.span(line), code, message);
  }
}
