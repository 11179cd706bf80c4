import type { Scanner } from './scanner';

/** Compares where records end (the header, the domain sizes, heads, tuples) with where lines do. */
export class Rhythm {
  private records = 0;
  private recordsEndingLine = 0;

  constructor(private readonly token: Scanner) {}

  endRecord(): void {
    this.records++;
    if (this.token.endsLine()) this.recordsEndingLine++;
  }

  /** Layouts that only join records, or only split them, are a matter of taste. Both is a sign. */
  get straddlesLines(): boolean {
    const joined = this.recordsEndingLine < this.records;
    // The last line's end is followed by no token.
    const split = this.token.lineStarts >= this.recordsEndingLine;
    return joined && split;
  }
}
