/**
 * Existential arc consistency (de Givry, Heras, Larrosa and Zytnicki): each variable has a value
 * of no unary cost that is fully supported in all its functions at once. Where it has none, giving
 * all its values full supports is bound to raise the lower bound.
 */
import type { Engine } from './engine';
import type { Variable } from './variable';

/** Directional consistency must hold on entry. */
export function enforceExistentialSupport(engine: Engine, variable: Variable): void {
  if (isSupport(engine, variable, variable.support)) return;
  for (let index = variable.size - 1; index >= 0; index--) {
    const value = variable.values[index];
    if (value !== variable.support && isSupport(engine, variable, value)) {
      variable.support = value;
      return;
    }
  }
  const stamp = engine.newStamp();
  for (let link = variable.firstLink; link !== null && !engine.failed; link = link.next) {
    link.enforceFullSupports(stamp);
  }
  engine.agenda.raised.push(variable);
}

function isSupport(engine: Engine, variable: Variable, value: number): boolean {
  if (variable.cost(value) !== 0) return false;
  const stamp = engine.newStamp();
  engine.work += variable.degree;
  for (let link = variable.firstLink; link !== null; link = link.next) {
    if (!link.hasFullSupport(value, stamp)) return false;
  }
  return true;
}
