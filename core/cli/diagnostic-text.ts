/** Diagnostics as compilers print them: the place and the message, the line, and a caret. */
import type { Diagnostic } from '../formats/diagnostic';
import { joinLines } from './terminal';

export interface CheckedText {
  readonly name: string;
  /** UTF-8. */
  readonly text: Uint8Array;
  readonly diagnostics: readonly Diagnostic[];
}

/** A model can be one endless line, so this many bytes at most show either side of the caret. */
const CONTEXT_BYTES = 60;
const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;

export function formatDiagnostics({ name, text, diagnostics }: CheckedText): string {
  const cursor = new Cursor(text);
  const lines = diagnostics.flatMap((diagnostic) => {
    const { line, column, severity, message } = diagnostic;
    cursor.moveTo(line, column);
    return [
      printable(`${name}:${line}:${column}: ${severity}: ${message}`),
      ...excerpt(cursor.textBefore(), cursor.textAfter(), diagnostic),
    ];
  });
  return joinLines(lines);
}

function excerpt(before: string, after: string, diagnostic: Diagnostic): string[] {
  const { line, column, endLine, endColumn } = diagnostic;
  if ((before + after).trim() === '') return [];
  const marked = endLine === line ? after.slice(0, endColumn - column) : after;
  const caret = `${' '.repeat(width(before))}^${'~'.repeat(Math.max(width(marked) - 1, 0))}`;
  return [`  ${printable(before + after)}`, `  ${caret}`];
}

/** A file's control characters must not reach the terminal, which would obey them. */
function printable(text: string): string {
  return text.replaceAll('\t', ' ').replace(/\p{Cc}/gu, '\uFFFD');
}

/** In terminal cells: none for an accent that combines, two for an ideograph or an emoji. */
function width(text: string): number {
  const wide = /[\u3000-\u9fff\uac00-\ud7a3\uff01-\uff60\u{1f300}-\u{3ffff}]/gu;
  return Array.from(text.replace(/\p{M}/gu, '').replace(wide, '  ')).length;
}

/** Finds places in UTF-8 text without decoding it, in one pass if they come in order. */
class Cursor {
  private offset = 0;
  private lineStart = 0;
  private line = 1;
  private column = 1;

  constructor(private readonly text: Uint8Array) {}

  moveTo(line: number, column: number): void {
    if (line < this.line) this.startLine(1, 0);
    if (line === this.line && column < this.column) this.startLine(line, this.lineStart);
    const { text } = this;
    while (this.line < line && this.offset < text.length) {
      const byte = text[this.offset++];
      if (byte === LINE_FEED || (byte === CARRIAGE_RETURN && text[this.offset] !== LINE_FEED)) {
        this.startLine(this.line + 1, this.offset);
      }
    }
    while (this.column < column && !this.endsLine(this.offset)) {
      this.column += text[this.offset] >= 0xf0 ? 2 : 1;
      this.offset = this.nextCharacter(this.offset + 1);
    }
  }

  textBefore(): string {
    const start = this.nextCharacter(Math.max(this.lineStart, this.offset - CONTEXT_BYTES));
    return (start > this.lineStart ? '…' : '') + this.decode(start, this.offset);
  }

  textAfter(): string {
    let end = this.offset;
    while (end < this.offset + CONTEXT_BYTES && !this.endsLine(end)) {
      end = this.nextCharacter(end + 1);
    }
    return this.decode(this.offset, end) + (this.endsLine(end) ? '' : '…');
  }

  private startLine(line: number, offset: number): void {
    this.line = line;
    this.column = 1;
    this.offset = this.lineStart = offset;
  }

  private endsLine(offset: number): boolean {
    const byte = this.text.at(offset) ?? LINE_FEED;
    return byte === LINE_FEED || byte === CARRIAGE_RETURN;
  }

  /** The first offset, from this one on, that is not in the middle of a character. */
  private nextCharacter(offset: number): number {
    let next = offset;
    while ((this.text[next] & 0xc0) === 0x80) next++;
    return next;
  }

  private decode(start: number, end: number): string {
    return new TextDecoder().decode(this.text.subarray(start, end));
  }
}
