import type { Variable } from '../engine/variable';
import type { Restriction } from '../model/restriction';

export interface ValueOrderSettings {
  /** How a large domain is halved, if at all. */
  readonly dichotomy: 'none' | 'by-value' | 'by-cost';
  /** Whether to try first the value that a variable has in the best solution. */
  readonly phaseSaving: boolean;
}

const LARGEST_UNSPLIT_DOMAIN = 10;
const NO_PHASE = -1;

/** Chooses the first branch on a variable: its most promising value, or the half that holds it. */
export class ValueOrder {
  private readonly phases: Int32Array;

  constructor(
    private readonly settings: ValueOrderSettings,
    variableCount: number,
  ) {
    this.phases = new Int32Array(variableCount).fill(NO_PHASE);
  }

  /** These variables hold the values of a solution that is the best yet. */
  noteSolution(variables: readonly Variable[]): void {
    if (!this.settings.phaseSaving) return;
    for (const { index, value } of variables) this.phases[index] = value;
  }

  choose(variable: Variable): Restriction {
    const value = this.preferredValue(variable);
    switch (variable.size > LARGEST_UNSPLIT_DOMAIN ? this.settings.dichotomy : 'none') {
      case 'none':
        return { operator: '=', value };
      case 'by-value': {
        const middle = middleOfRange(variable);
        return { operator: value <= middle ? '≤' : '>', value: middle };
      }
      case 'by-cost': {
        const values = cheaperHalf(variable);
        return { operator: values.includes(value) ? '∈' : '∉', values };
      }
    }
  }

  private preferredValue(variable: Variable): number {
    const phase = this.phases[variable.index];
    if (phase !== NO_PHASE && variable.has(phase)) return phase;
    return variable.cost(variable.support) === 0 ? variable.support : variable.cheapestValue();
  }
}

function middleOfRange({ values, size }: Variable): number {
  let least = values[0];
  let greatest = values[0];
  for (let index = 1; index < size; index++) {
    least = Math.min(least, values[index]);
    greatest = Math.max(greatest, values[index]);
  }
  return (least + greatest) >>> 1;
}

function cheaperHalf(variable: Variable): number[] {
  return [...variable.values.subarray(0, variable.size)]
    .sort((first, second) => variable.cost(first) - variable.cost(second) || first - second)
    .slice(0, variable.size >> 1);
}
