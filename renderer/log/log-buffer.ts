const DEFAULT_BUDGET_CHARACTERS = 16_000_000;

/** What a line takes up besides its characters. */
const LINE_OVERHEAD = 32;

/** The text output of one run. Past a budget it keeps the newest lines. */
export class LogBuffer {
  private kept: string[] = [];
  private size = 0;
  private droppedLines = 0;

  constructor(private readonly budget: number = DEFAULT_BUDGET_CHARACTERS) {}

  get lines(): readonly string[] {
    return this.kept;
  }

  /** How many lines came before the first of `lines`. */
  get dropped(): number {
    return this.droppedLines;
  }

  append(texts: readonly string[]): void {
    for (const line of texts.flatMap((text) => text.split('\n'))) {
      this.kept.push(line);
      this.size += line.length + LINE_OVERHEAD;
    }
    if (this.size > this.budget) this.dropOldest();
  }

  text(): string {
    return this.kept.map((line) => `${line}\n`).join('');
  }

  /** Drops a good share at once, so that the copying stays rare. */
  private dropOldest(): void {
    let count = 0;
    while (this.size > 0.75 * this.budget && count < this.kept.length - 1) {
      this.size -= this.kept[count++].length + LINE_OVERHEAD;
    }
    this.kept = this.kept.slice(count);
    this.droppedLines += count;
  }
}
