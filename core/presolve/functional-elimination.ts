/**
 * Elimination of functional variables (Zhang, Yap, Li and Marisetty). Where a binary table leaves
 * each value of one variable a single partner, the other variable is written in terms of it.
 */
import type { CostFunction, Network } from '../model/network';
import { allowedTuples } from '../model/reshape';
import type { Table } from '../model/table';
import { Draft } from './draft';
import { unchanged, type Reformulation } from './reformulation';
import { substitute, type Dependency } from './substitute';

export type FunctionalElimination = 'none' | 'functional' | 'bijective';

/** A substitution may double the tables that it rewrites, or make them this large. */
const SMALL_CELLS = 4096;
/** A chain of substitutions can rewrite the same tables over and over. This many times is enough. */
const MAX_REWRITES = 20;

/** Also sums the functions that have the same variables, whatever the mode. */
export function eliminateFunctional(network: Network, mode: FunctionalElimination): Reformulation {
  const draft = new Draft(network);
  const dependencies: Dependency[] = [];
  let rewritesLeft = mode === 'none' ? 0 : MAX_REWRITES * draft.functions.size;

  // Iterating a map also visits what is added meanwhile, so rewritten functions get their turn.
  for (const costFunction of draft.functions.keys()) {
    if (rewritesLeft <= 0) break;
    const dependency = chooseDependency(draft, costFunction, mode);
    if (!dependency) continue;
    for (const affected of [...draft.functionsOf(dependency.dependent)]) {
      const source = draft.remove(affected);
      draft.add(substitute(draft, affected, dependency), source);
      rewritesLeft--;
    }
    dependencies.push(dependency);
  }

  const sources = Int32Array.from(draft.functions.values());
  const latestFirst = [...dependencies].reverse();
  return {
    ...unchanged(draft.toNetwork()),
    sourceOf: (index) => sources[index],
    substitutions: dependencies,
    restore: (values) => {
      for (const { dependent, source, image } of latestFirst) {
        values[dependent] = image[values[source]];
      }
    },
  };
}

function chooseDependency(
  draft: Draft,
  costFunction: CostFunction,
  mode: FunctionalElimination,
): Dependency | undefined {
  const found = dependenciesOf(draft, costFunction);
  if (mode === 'bijective' && found.length < 2) return undefined;
  const degree = ({ dependent }: Dependency): number => draft.functionsOf(dependent).size;
  return found
    .sort((first, second) => degree(first) - degree(second))
    .find((dependency) => staysSmall(draft, dependency));
}

function dependenciesOf(draft: Draft, { scope, table }: CostFunction): Dependency[] {
  if (scope.length !== 2) return [];
  const sizes = draft.sizesOf(scope);
  if (!allowsAtMost(table, Math.max(...sizes))) return [];
  const { tuples, costs } = table.kind === 'dense' ? allowedTuples(table, sizes) : table;

  return [0, 1].flatMap((from) => {
    // A value with no partner is forbidden by this very table, so any image will do for it.
    const image = new Int32Array(sizes[from]);
    const partnered = new Uint8Array(sizes[from]);
    for (let row = 0; row < costs.length; row++) {
      if (costs[row] === Infinity) continue;
      const value = tuples[2 * row + from];
      if (partnered[value]++ > 0) return [];
      image[value] = tuples[2 * row + 1 - from];
    }
    return [{ source: scope[from], dependent: scope[1 - from], image }];
  });
}

function allowsAtMost(table: Table, most: number): boolean {
  if (table.kind === 'sparse' && table.defaultCost !== Infinity) return false;
  let allowed = 0;
  return table.costs.every((cost) => cost === Infinity || ++allowed <= most);
}

function staysSmall(draft: Draft, { dependent, source }: Dependency): boolean {
  const growth = draft.sizes[source] / draft.sizes[dependent];
  if (growth <= 1) return true;
  let before = 0;
  let after = 0;
  for (const { scope, table } of draft.functionsOf(dependent)) {
    before += table.costs.length;
    if (!scope.includes(source)) after += growth * table.costs.length;
  }
  return after <= Math.max(2 * before, SMALL_CELLS);
}
