import type { CostFunction, Network } from '../model/network';
import { denseCosts } from '../model/reshape';
import { tupleCount } from '../model/table';
import { addCosts, alignment } from './dense-algebra';

/** Two tables are summed only if that takes at most this many cells for each cost that they hold. */
const CELLS_PER_COST = 64;

/** A network being rewritten. Functions of the same variables are summed as they are added. */
export class Draft {
  readonly sizes: number[];
  readonly top: number;
  readonly functions = new Set<CostFunction>();
  private readonly byScope = new Map<string, CostFunction>();
  private readonly byVariable: (Set<CostFunction> | undefined)[];

  /** No cost of `original` may be negative. */
  constructor(private readonly original: Network) {
    this.sizes = original.variables.map(({ size }) => size);
    this.top = original.bound;
    this.byVariable = this.sizes.map(() => undefined);
    for (const costFunction of original.functions) this.add(costFunction);
  }

  functionsOf(variable: number): ReadonlySet<CostFunction> {
    return this.byVariable[variable] ?? new Set();
  }

  sizesOf(scope: readonly number[]): number[] {
    return scope.map((variable) => this.sizes[variable]);
  }

  /** Returns the function that now holds these costs. */
  add(costFunction: CostFunction): CostFunction {
    const key = scopeKey(costFunction);
    const twin = this.byScope.get(key);
    let added = costFunction;
    if (twin && this.canSum(twin, costFunction)) {
      this.remove(twin);
      added = this.sum(twin, costFunction);
    }
    this.functions.add(added);
    this.byScope.set(key, added);
    for (const variable of added.scope) (this.byVariable[variable] ??= new Set()).add(added);
    return added;
  }

  remove(costFunction: CostFunction): void {
    const key = scopeKey(costFunction);
    if (this.byScope.get(key) === costFunction) this.byScope.delete(key);
    this.functions.delete(costFunction);
    for (const variable of costFunction.scope) this.byVariable[variable]?.delete(costFunction);
  }

  toNetwork(): Network {
    const variables = this.original.variables.map((variable, index) =>
      variable.size === this.sizes[index]
        ? variable
        : { name: variable.name, size: this.sizes[index] },
    );
    return { ...this.original, variables, functions: [...this.functions] };
  }

  private canSum(first: CostFunction, second: CostFunction): boolean {
    const held = first.table.costs.length + second.table.costs.length + 2;
    return tupleCount(this.sizesOf(first.scope)) <= CELLS_PER_COST * held;
  }

  private sum(first: CostFunction, second: CostFunction): CostFunction {
    const { scope } = first;
    const costs = denseCosts(first.table, this.sizesOf(scope)).slice();
    const added = denseCosts(second.table, this.sizesOf(second.scope));
    addCosts(costs, added, alignment(scope, second.scope, this.sizes), this.top);
    return { scope, table: { kind: 'dense', costs } };
  }
}

function scopeKey({ scope }: CostFunction): string {
  return [...scope].sort((first, second) => first - second).join();
}
