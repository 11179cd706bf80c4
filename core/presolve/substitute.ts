import type { CostFunction } from '../model/network';
import { tupleCount, type DenseTable, type SparseTable, type Table } from '../model/table';
import { TupleList } from '../model/tuple-list';
import { addCosts, alignment, strideOf } from './dense-algebra';
import type { Draft } from './draft';
import type { Substitution } from './reformulation';

/** In every solution, `dependent` takes the value `image[v]` when `source` takes `v`. */
export interface Dependency extends Substitution {
  readonly image: Int32Array;
}

/** The same function, with the source of a dependency standing in for its dependent variable. */
export function substitute(
  draft: Draft,
  { scope, table }: CostFunction,
  dependency: Dependency,
): CostFunction {
  const { dependent, source } = dependency;
  const target = scope.includes(source)
    ? scope.filter((variable) => variable !== dependent)
    : scope.map((variable) => (variable === dependent ? source : variable));
  const rewritten =
    table.kind === 'dense'
      ? substituteInDense(draft, table, scope, target, dependency)
      : substituteInSparse(draft, table, scope, target, dependency);
  return { scope: target, table: rewritten };
}

function substituteInDense(
  draft: Draft,
  table: DenseTable,
  scope: readonly number[],
  target: readonly number[],
  { dependent, source, image }: Dependency,
): Table {
  const steps = alignment(target, scope, draft.sizes);
  const sourceSteps = steps[target.indexOf(source)];
  const stride = strideOf(dependent, scope, draft.sizes);
  image.forEach((mapped, value) => (sourceSteps[value] += mapped * stride));
  const costs = new Float64Array(tupleCount(draft.sizesOf(target)));
  addCosts(costs, table.costs, steps, draft.top);
  return { kind: 'dense', costs };
}

function substituteInSparse(
  draft: Draft,
  { tuples, costs, defaultCost }: SparseTable,
  scope: readonly number[],
  target: readonly number[],
  { dependent, source, image }: Dependency,
): Table {
  const preimages = Array.from({ length: draft.sizes[dependent] }, (): number[] => []);
  image.forEach((mapped, value) => preimages[mapped].push(value));
  const dependentPosition = scope.indexOf(dependent);
  const sourcePosition = scope.indexOf(source);
  const positions = target.map((variable) => (variable === source ? -1 : scope.indexOf(variable)));

  const list = new TupleList();
  costs.forEach((cost, row) => {
    const start = row * scope.length;
    for (const value of preimages[tuples[start + dependentPosition]]) {
      if (sourcePosition >= 0 && tuples[start + sourcePosition] !== value) continue;
      for (const position of positions)
        list.addValue(position < 0 ? value : tuples[start + position]);
      list.addCost(cost);
    }
  });
  return list.toTable(draft.sizesOf(target), defaultCost);
}
