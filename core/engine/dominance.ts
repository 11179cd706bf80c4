/**
 * Dead-end elimination (Goldstein's rule; de Givry, Prestwich and O'Sullivan for its use in
 * search). A value goes if another is never dearer, whatever the neighbours take. That may lose
 * solutions, but never all the optimal ones.
 */
import type { Engine } from './engine';
import type { Variable } from './variable';

/** Compares the variable's support with its dearest values in turn: O(degree · d) for each. */
export function removeDearestDominated(engine: Engine, variable: Variable): number {
  const champion = variable.support;
  if (!variable.has(champion)) return 0;
  let removed = 0;
  while (variable.size > 1) {
    const rival = dearestValueBut(variable, champion);
    if (!dominates(engine, variable, champion, rival)) break;
    engine.remove(variable, rival);
    removed++;
  }
  return removed;
}

/** Compares all pairs of values: O(degree · d³) at worst. */
export function removeAllDominated(engine: Engine, variable: Variable): number {
  const { values, size } = variable;
  for (let rivalIndex = size - 1; rivalIndex >= 0; rivalIndex--) {
    const rival = values[rivalIndex];
    for (let index = variable.size - 1; index >= 0; index--) {
      if (index !== rivalIndex && dominates(engine, variable, values[index], rival)) {
        engine.remove(variable, rival);
        break;
      }
    }
  }
  return size - variable.size;
}

function dominates(engine: Engine, variable: Variable, value: number, rival: number): boolean {
  let margin = variable.cost(rival) - variable.cost(value);
  for (let link = variable.firstLink; link !== null && margin >= 0; link = link.next) {
    margin -= link.worstExcess(value, rival, margin);
    engine.work += variable.capacity;
  }
  return margin >= 0;
}

function dearestValueBut(variable: Variable, excepted: number): number {
  let dearest = excepted;
  let dearestCost = -1;
  for (let index = variable.size - 1; index >= 0; index--) {
    const value = variable.values[index];
    if (value !== excepted && variable.cost(value) > dearestCost) {
      dearest = value;
      dearestCost = variable.cost(value);
    }
  }
  return dearest;
}
