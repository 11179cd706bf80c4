import type { Span } from '../../diagnostic';
import { Scanner } from '../scanner';

/** The lines of a text that hold a token, numbered from 0. */
export class Lines {
  private readonly starts: number[] = [];
  private readonly widths: number[] = [];
  private readonly token: Scanner;

  constructor(text: Uint8Array) {
    const token = (this.token = new Scanner(text));
    while (token.next()) {
      if (token.lineStarts === this.starts.length) {
        this.starts.push(token.start);
        this.widths.push(0);
      }
      this.widths[token.lineStarts]++;
    }
  }

  get count(): number {
    return this.starts.length;
  }

  start(line: number): number {
    return this.starts[line];
  }

  /** How many tokens the line has: none past the end. */
  width(line: number): number {
    return line < this.count ? this.widths[line] : 0;
  }

  /** `NaN` for each token that is no integer. */
  values(line: number): number[] {
    const values: number[] = [];
    const width = this.width(line);
    if (width > 0) this.token.seek(this.start(line));
    while (values.length < width && this.token.next()) values.push(this.token.value);
    return values;
  }

  span(line: number): Span {
    this.values(line);
    return { start: this.start(line), end: this.token.end };
  }
}
