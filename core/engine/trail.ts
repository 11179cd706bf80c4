/** A change other than to a cell, which knows how to take itself back. */
export interface Reversible {
  undo(): void;
}

/**
 * All the numbers that backtracking restores, in one flat array with one undo log. Cells are
 * allocated as on a stack, so those taken during search are given back with the rest.
 */
export class Trail {
  /** Read freely, write through `set`. The array is replaced when `allocate` outgrows it. */
  cells = new Float64Array(1024);
  /** An integer beside each cell that backtracking leaves alone, for residual supports. */
  hints = new Int32Array(1024);

  private allocated = 0;
  private savedCells = new Int32Array(4096);
  private savedValues = new Float64Array(4096);
  private savedCount = 0;
  private readonly changes: Reversible[] = [];
  /** For each level: the counts of saved cells, of changes and of allocated cells. */
  private readonly marks: number[] = [];

  get depth(): number {
    return this.marks.length / 3;
  }

  /** The first of `count` fresh cells. They and their hints are zero. */
  allocate(count: number): number {
    const first = this.allocated;
    this.allocated += count;
    if (this.allocated > this.cells.length) this.growCells();
    const { cells, hints } = this;
    for (let cell = first; cell < first + count; cell++) {
      cells[cell] = 0;
      hints[cell] = 0;
    }
    return first;
  }

  set(cell: number, value: number): void {
    if (this.savedCount === this.savedCells.length) this.makeRoomInLog();
    this.savedCells[this.savedCount] = cell;
    this.savedValues[this.savedCount++] = this.cells[cell];
    this.cells[cell] = value;
  }

  add(cell: number, amount: number): void {
    this.set(cell, this.cells[cell] + amount);
  }

  record(change: Reversible): void {
    if (this.marks.length > 0) this.changes.push(change);
  }

  push(): void {
    this.marks.push(this.savedCount, this.changes.length, this.allocated);
  }

  /** Restores the state as it was when `depth` levels were open, just before the next `push`. */
  backtrackTo(depth: number): void {
    const { cells, savedCells, savedValues, changes, marks } = this;
    const mark = 3 * depth;
    if (mark >= marks.length) return;
    const savedCount = marks[mark];
    for (let entry = this.savedCount - 1; entry >= savedCount; entry--) {
      cells[savedCells[entry]] = savedValues[entry];
    }
    this.savedCount = savedCount;
    while (changes.length > marks[mark + 1]) changes.pop()?.undo();
    this.allocated = marks[mark + 2];
    while (marks.length > mark) marks.pop();
  }

  private growCells(): void {
    const { cells, hints } = this;
    this.cells = new Float64Array(Math.max(this.allocated, 2 * cells.length));
    this.cells.set(cells);
    this.hints = new Int32Array(this.cells.length);
    this.hints.set(hints);
  }

  private makeRoomInLog(): void {
    if (this.marks.length === 0) {
      // What happens before the first level is never undone.
      this.savedCount = 0;
      return;
    }
    const { savedCells, savedValues } = this;
    this.savedCells = new Int32Array(2 * savedCells.length);
    this.savedCells.set(savedCells);
    this.savedValues = new Float64Array(2 * savedValues.length);
    this.savedValues.set(savedValues);
  }
}
