/**
 * Chooses the variable to branch on: the one whose last decision failed (last conflict, Lecoutre
 * et al.), or else the least domain size over weighted degree (dom/wdeg, Boussemart et al.).
 */
import type { Engine } from '../engine/engine';
import type { Variable } from '../engine/variable';
import type { Random } from '../model/random';

export interface VariableOrderSettings {
  /** By rank, by domain size over degree, or the same with functions weighted by their conflicts. */
  readonly heuristic: 'static' | 'degree' | 'weighted-degree';
  readonly lastConflict: boolean;
}

export class VariableOrder {
  private conflicted: Variable | null = null;
  private readonly tieBreaks: Int32Array;

  constructor(
    private readonly engine: Engine,
    private readonly settings: VariableOrderSettings,
    random: Random,
  ) {
    this.tieBreaks = random.permutation(engine.variables.length);
  }

  /** Told how each first branch turned out. A conflict is over once its variable has a value. */
  noteOutcome(variable: Variable, failed: boolean): void {
    if (failed && this.settings.lastConflict) this.conflicted = variable;
    else if (variable.size === 1) this.conflicted = null;
  }

  /** One of the first `count` candidates, all of one cluster. Null if none of them is free. */
  choose(candidates: readonly Variable[], count: number): Variable | null {
    const { engine, conflicted } = this;
    if (count === 0) return null;
    if (conflicted?.cluster === candidates[0].cluster && engine.free.has(conflicted))
      return conflicted;
    let best: Variable | null = null;
    let bestScore = Infinity;
    for (let index = 0; index < count; index++) {
      const variable = candidates[index];
      if (!engine.free.has(variable)) continue;
      const score = this.score(variable);
      if (
        best === null ||
        score < bestScore ||
        (score === bestScore && this.wins(variable, best))
      ) {
        best = variable;
        bestScore = score;
      }
    }
    engine.work += count;
    return best;
  }

  private score(variable: Variable): number {
    switch (this.settings.heuristic) {
      case 'static':
        return variable.rank;
      case 'degree':
        return variable.size / (1 + variable.degree);
      case 'weighted-degree':
        return variable.size / (1 + variable.degree + variable.conflicts);
    }
  }

  /** A tie goes to the variable with the dearest value, and then by lot. */
  private wins(challenger: Variable, holder: Variable): boolean {
    const { cells } = this.engine.trail;
    const lead = cells[challenger.dearestCell] - cells[holder.dearestCell];
    return lead === 0 ? this.tieBreaks[challenger.index] < this.tieBreaks[holder.index] : lead > 0;
  }
}
