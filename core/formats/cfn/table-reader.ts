import type { Table } from '../../model/table';
import { TupleList } from '../../model/tuple-list';
import { CostCounts } from './cost-counts';
import type { CostReader, HugeCost } from './cost-reader';
import type { Listing } from './listing';
import type { Report } from './report';
import type { Word } from './syntax/outline';
import { Scanner } from './syntax/scanner';
import { TupleFaults } from './tuple-faults';
import { UnknownValues } from './unknown-values';
import { UNKNOWN_SIZE, type Variables } from './variables';

const SLAB_LENGTH = 8192;

/** Reads lists of costs and lists of tuples. */
export class TableReader {
  /** The least cost past the exact range in each table that has one. */
  readonly hugeCosts = new Map<Table, HugeCost>();
  private readonly scanner: Scanner;
  private readonly tuples = new TupleList();
  private slab = new Float64Array(0);
  private slabUsed = 0;
  private readonly unknownValues: UnknownValues;
  private readonly counts: CostCounts;
  private readonly tupleFaults: TupleFaults;

  constructor(
    text: Uint8Array,
    private readonly variables: Variables,
    private readonly costs: CostReader,
    private readonly report: Report,
  ) {
    this.scanner = new Scanner(text);
    this.unknownValues = new UnknownValues(variables.list);
    this.counts = new CostCounts(text, variables, this.unknownValues);
    this.tupleFaults = new TupleFaults(text, variables, this.unknownValues, report);
  }

  read(listing: Listing, defaultCost: Word | undefined): Table | undefined {
    if (listing.sizes.includes(UNKNOWN_SIZE)) return undefined;
    const table = defaultCost ? this.readTuples(listing, defaultCost) : this.readFull(listing);
    const huge = this.costs.takeLeastHuge();
    if (table && huge) this.hugeCosts.set(table, huge);
    return table;
  }

  /** Reports what can only be judged once all tables are read. */
  finish(): void {
    this.counts.reportTo(this.report);
    this.unknownValues.reportTo(this.report);
    this.costs.reportLostDigits();
  }

  private readFull(listing: Listing): Table | undefined {
    const { list } = listing;
    if (!this.counts.check(listing)) return undefined;
    const scanner = this.scanner.seek(list.start + 1);
    const costs = this.allocate(list.length);
    for (let index = 0; index < costs.length; index++) {
      scanner.next();
      costs[index] = this.costs.read(scanner);
    }
    return { kind: 'dense', costs };
  }

  /** A buffer of its own would outweigh a small table, so small tables share slabs. */
  private allocate(length: number): Float64Array {
    if (length > SLAB_LENGTH / 16) return new Float64Array(length);
    if (this.slabUsed + length > this.slab.length) {
      this.slab = new Float64Array(SLAB_LENGTH);
      this.slabUsed = 0;
    }
    this.slabUsed += length;
    return this.slab.subarray(this.slabUsed - length, this.slabUsed);
  }

  private readTuples(listing: Listing, defaultWord: Word): Table | undefined {
    const { scope, sizes, list } = listing;
    this.scanner.seek(defaultWord.start).next();
    const defaultCost = this.costs.read(this.scanner);
    const width = scope.length + 1;
    if (list.length % width !== 0 || !this.collectTuples(listing)) {
      this.tupleFaults.explain(listing);
      return undefined;
    }

    let firstRepeat = Infinity;
    let repeats = 0;
    const table = this.tuples.toTable(sizes, defaultCost, (row) => {
      firstRepeat = Math.min(firstRepeat, row);
      repeats++;
    });
    if (repeats > 0) this.tupleFaults.warnOfRepeats(list, width, firstRepeat, repeats);
    return table;
  }

  /** Stops with false at the first word that does not fit its place. */
  private collectTuples({ scope, sizes, list }: Listing): boolean {
    const { tuples } = this;
    const names = scope.map((variable) => this.variables.valuesOf(variable));
    const scanner = this.scanner.seek(list.start + 1);
    tuples.clear();
    for (let left = list.length; left > 0; left -= scope.length + 1) {
      for (let position = 0; position < scope.length; position++) {
        scanner.next();
        const value = names[position].resolve(scanner, sizes[position]);
        if (value < 0) return false;
        tuples.addValue(value);
      }
      scanner.next();
      const cost = this.costs.attempt(scanner);
      if (Number.isNaN(cost)) return false;
      tuples.addCost(cost);
    }
    return true;
  }
}
