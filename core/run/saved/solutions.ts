/** A run's solutions, each as what it changes in the one before. Before the first, all values are 0. */
import type { Assignment } from '../../model/network';

export interface SavedSolutions {
  readonly costs: Float64Array<ArrayBuffer>;
  readonly seconds: Float64Array<ArrayBuffer>;
  /** For each solution, how much of `changes` leads to it. */
  readonly ends: Int32Array<ArrayBuffer>;
  /** A variable, its new value, and so on. */
  readonly changes: Int32Array<ArrayBuffer>;
}

export interface TimedSolution {
  readonly cost: number;
  readonly seconds: number;
  readonly values: Int32Array;
}

export class SolutionFolder {
  private readonly costs: number[] = [];
  private readonly seconds: number[] = [];
  private readonly ends: number[] = [];
  private readonly changes: number[] = [];
  private previous: Assignment = [];

  get count(): number {
    return this.costs.length;
  }

  /** `values` must not change afterwards. */
  add(cost: number, seconds: number, values: Assignment): void {
    for (let variable = 0; variable < values.length; variable++) {
      const value = values[variable];
      if (value !== (this.previous[variable] ?? 0)) this.changes.push(variable, value);
    }
    this.costs.push(cost);
    this.seconds.push(seconds);
    this.ends.push(this.changes.length);
    this.previous = values;
  }

  folded(): SavedSolutions {
    return {
      costs: new Float64Array(this.costs),
      seconds: new Float64Array(this.seconds),
      ends: new Int32Array(this.ends),
      changes: new Int32Array(this.changes),
    };
  }
}

export function* unfoldSolutions(
  { costs, seconds, ends, changes }: SavedSolutions,
  variableCount: number,
): Generator<TimedSolution, void> {
  const values = new Int32Array(variableCount);
  let at = 0;
  for (let index = 0; index < costs.length; index++) {
    for (; at < ends[index]; at += 2) values[changes[at]] = changes[at + 1];
    yield { cost: costs[index], seconds: seconds[index], values: values.slice() };
  }
}
