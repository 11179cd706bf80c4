import type { Table } from '../../model/table';
import { counted } from '../counted';
import type { Head } from './function-reader';
import { type Report } from './report';

interface SharedTable {
  readonly head: Head;
  /** Absent once the file is known to be wrong. */
  readonly table?: Table;
}

/** The tables that functions with a negative arity offer, numbered from 1. */
export class SharedTables {
  private readonly tables: SharedTable[] = [];
  private numberingKnown = true;

  constructor(private readonly report: Report) {}

  offer(head: Head, table?: Table): void {
    this.tables.push({ head, table });
  }

  /** A function was unreadable, and may have offered a table. */
  loseCount(): void {
    this.numberingKnown = false;
  }

  /** The table that a head with a negative number of tuples refers to. */
  reuse(head: Head): Table | undefined {
    if (!this.numberingKnown) return undefined;
    const number = -head.tupleCount;
    const reference = { start: head.tupleCountStart, end: head.end };
    if (number > this.tables.length) {
      const offered =
        this.tables.length === 0
          ? 'a function shares its table by a negative arity, and none has yet'
          : `only ${counted(this.tables.length, 'table')} shared so far`;
      this.report.error(reference, 'unknown-shared-table', `no shared table ${number}: ${offered}`);
      return undefined;
    }

    const { head: source, table } = this.tables[number - 1];
    if (!sameSizes(source.sizes, head.sizes)) {
      const message = `shared table ${number} is over ${shape(source)}, but this scope has ${shape(head)}`;
      this.report.error(reference, 'shared-table-mismatch', message);
      return undefined;
    }
    if (differ(source.defaultCost, head.defaultCost)) {
      const message = `this default cost is ignored: shared table ${number} brings its own`;
      this.report.warnOnce(head, 'shared-default-differs', message);
    }
    return table;
  }
}

/** An unknown number differs from none. */
function differ(first: number, second: number): boolean {
  return first < second || first > second;
}

function sameSizes(first: readonly number[], second: readonly number[]): boolean {
  return first.length === second.length && !first.some((size, at) => differ(size, second[at]));
}

function shape({ sizes }: Head): string {
  if (sizes.length === 0 || sizes.length > 8 || sizes.some(Number.isNaN)) {
    return counted(sizes.length, 'variable');
  }
  return `${sizes.join(' × ')} values`;
}
