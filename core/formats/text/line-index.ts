import type { SourceRange, Span } from '../diagnostic';

const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;

/** Turns byte offsets in UTF-8 text into the lines and columns of an editor. */
export class LineIndex {
  /** Where each line starts. Lines are found only as far as someone asks. */
  private readonly starts = [0];
  private scanned = 0;
  /** The last place asked for, from which a nearby one on a very long line is cheap. */
  private last = { line: 1, column: 1, offset: 0 };

  constructor(private readonly text: Uint8Array) {}

  rangeOf({ start, end }: Span): SourceRange {
    const { line, column } = this.positionOf(start);
    const { line: endLine, column: endColumn } = this.positionOf(end);
    return { line, column, endLine, endColumn };
  }

  /** The bytes of a line, counted from 1, with its line break. Undefined past the last line. */
  spanOfLine(line: number): Span | undefined {
    while (this.starts.length <= line && this.scanned < this.text.length) this.scanLine();
    if (line < 1 || line > this.starts.length) return undefined;
    return { start: this.starts[line - 1], end: this.starts.at(line) ?? this.text.length };
  }

  private positionOf(wanted: number): { line: number; column: number } {
    const offset = Math.min(wanted, this.text.length);
    const line = this.lineOf(offset);
    const from = line === this.last.line ? this.last : { column: 1, offset: this.starts[line - 1] };
    const forward = utf16Length(this.text, from.offset, offset);
    const backward = utf16Length(this.text, offset, from.offset);
    this.last = { line, column: from.column + forward - backward, offset };
    return this.last;
  }

  private lineOf(offset: number): number {
    while (this.scanned < offset) this.scanLine();
    let low = 0;
    let high = this.starts.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.starts[middle] <= offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private scanLine(): void {
    const { text } = this;
    let offset = this.scanned;
    while (offset < text.length) {
      const byte = text[offset++];
      if (byte === LINE_FEED || (byte === CARRIAGE_RETURN && text[offset] !== LINE_FEED)) {
        this.starts.push(offset);
        break;
      }
    }
    this.scanned = offset;
  }
}

/** How many UTF-16 code units the UTF-8 bytes from `start` to `end` make. */
export function utf16Length(text: Uint8Array, start: number, end: number): number {
  let length = 0;
  for (let offset = start; offset < end; offset++) {
    if ((text[offset] & 0xc0) !== 0x80) length += text[offset] >= 0xf0 ? 2 : 1;
  }
  return length;
}
