/**
 * The solutions of one run, in order of arrival.
 *
 * Values are kept in stretches: one solution in full, then only what each later one changed. A
 * stretch ends before its changes outnumber the variables, so any solution is rebuilt in O(n).
 * Past a budget of memory the oldest stretches are let go. Costs and times always stay.
 */
import type { Solution } from '../../core/formats/solutions/solution';
import type { Assignment, Variable } from '../../core/model/network';

export interface SolutionSummary {
  readonly cost: number;
  readonly seconds: number;
  /** How many variables differ from the solution before. Null for the first. */
  readonly changed: number | null;
}

/** Some consecutive solutions as plain data, small enough to send to a worker. */
export interface PackedSolutions {
  readonly first: number;
  readonly costs: readonly number[];
  readonly stretches: readonly Stretch[];
}

interface Stretch {
  /** The index of the solution that `checkpoint` holds. */
  readonly first: number;
  readonly checkpoint: Uint8Array | Int32Array;
  /** A variable, its new value, and so on. */
  readonly changes: number[];
  /** For each solution of the stretch, how much of `changes` leads to it. */
  readonly ends: number[];
}

const DEFAULT_BUDGET_BYTES = 256 * 2 ** 20;

/** Keeps small models from having a stretch for every few solutions. */
const MIN_CHANGES_PER_STRETCH = 1024;

const BYTES_PER_NUMBER = 8;

export class SolutionStore {
  private readonly costs: number[] = [];
  private readonly times: number[] = [];
  private readonly changeCounts: number[] = [];
  private readonly stretches: Stretch[] = [];
  private readonly Checkpoint: Uint8ArrayConstructor | Int32ArrayConstructor;
  private newest: Assignment | null = null;
  private usedBytes = 0;

  constructor(
    variables: readonly Variable[],
    private readonly budgetBytes: number = DEFAULT_BUDGET_BYTES,
  ) {
    this.Checkpoint = variables.every(({ size }) => size <= 256) ? Uint8Array : Int32Array;
  }

  get count(): number {
    return this.costs.length;
  }

  /** The oldest solution whose values are still here. */
  get firstKept(): number {
    return this.stretches[0]?.first ?? 0;
  }

  /** What the values take up, roughly. */
  get bytes(): number {
    return this.usedBytes;
  }

  /** `values` must not change afterwards. */
  add(cost: number, seconds: number, values: Assignment): void {
    const changed = this.newest ? changedVariables(this.newest, values) : [];
    const stretch = this.stretches.at(-1);
    const room = Math.max(values.length, MIN_CHANGES_PER_STRETCH);
    const cheaperInFull = 2 * changed.length * BYTES_PER_NUMBER > this.checkpointBytes(room);
    if (stretch && !cheaperInFull && stretch.changes.length / 2 + changed.length <= room) {
      this.extend(stretch, changed, values);
    } else {
      this.startStretch(values);
    }
    this.costs.push(cost);
    this.times.push(seconds);
    this.changeCounts.push(changed.length);
    this.newest = values;
    this.keepToBudget();
  }

  summary(index: number): SolutionSummary {
    return {
      cost: this.costs[index],
      seconds: this.times[index],
      changed: index === 0 ? null : this.changeCounts[index],
    };
  }

  /** Null if there is no such solution, or its values were let go. */
  values(index: number): Int32Array | null {
    const stretch = this.stretches.findLast(({ first }) => first <= index);
    if (!stretch || index >= this.count) return null;
    return rebuild(stretch, index - stretch.first);
  }

  /** From `first` up to but not including `end`, as far as their values are kept. */
  pack(first: number, end: number): PackedSolutions {
    const stretches = this.stretches.filter(
      (stretch) => stretch.first < end && stretch.first + stretch.ends.length > first,
    );
    return { first, costs: this.costs.slice(first, end), stretches };
  }

  private checkpointBytes(length: number): number {
    return length * this.Checkpoint.BYTES_PER_ELEMENT;
  }

  private startStretch(values: Assignment): void {
    const checkpoint = new this.Checkpoint(values.length);
    checkpoint.set(values);
    this.stretches.push({ first: this.count, checkpoint, changes: [], ends: [0] });
    this.usedBytes += checkpoint.byteLength;
  }

  private extend(stretch: Stretch, changed: readonly number[], values: Assignment): void {
    for (const variable of changed) stretch.changes.push(variable, values[variable]);
    stretch.ends.push(stretch.changes.length);
    this.usedBytes += 2 * changed.length * BYTES_PER_NUMBER;
  }

  private keepToBudget(): void {
    while (this.usedBytes > this.budgetBytes && this.stretches.length > 1) {
      const { checkpoint, changes } = this.stretches[0];
      this.usedBytes -= checkpoint.byteLength + changes.length * BYTES_PER_NUMBER;
      this.stretches.shift();
    }
  }
}

export function* unpack({ first, costs, stretches }: PackedSolutions): Generator<Solution, void> {
  for (const stretch of stretches) {
    const end = Math.min(first + costs.length, stretch.first + stretch.ends.length);
    for (let index = Math.max(first, stretch.first); index < end; index++) {
      yield { cost: costs[index - first], values: rebuild(stretch, index - stretch.first) };
    }
  }
}

function changedVariables(before: Assignment, after: Assignment): number[] {
  const changed: number[] = [];
  for (let variable = 0; variable < after.length; variable++) {
    if (before[variable] !== after[variable]) changed.push(variable);
  }
  return changed;
}

function rebuild({ checkpoint, changes, ends }: Stretch, offset: number): Int32Array {
  const values = new Int32Array(checkpoint);
  for (let at = 0; at < ends[offset]; at += 2) values[changes[at]] = changes[at + 1];
  return values;
}
