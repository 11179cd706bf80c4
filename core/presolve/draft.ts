import type { CostFunction, Network } from '../model/network';
import { denseCosts } from '../model/reshape';
import { tupleCount } from '../model/table';
import { addCosts, alignment } from './dense-algebra';

/** Two tables are summed only if that takes at most this many cells for each cost that they hold. */
const CELLS_PER_COST = 64;

/** A network being rewritten. Functions of the same variables are summed as they are added. */
export class Draft {
  readonly sizes: readonly number[];
  readonly top: number;
  /** Each function, with the index in the original of the first that went into it. */
  readonly functions = new Map<CostFunction, number>();
  private readonly byScope = new Map<number | string, CostFunction>();
  /** Built when first needed, which for most networks is never. */
  private byVariable?: Map<number, Set<CostFunction>>;

  /** No cost of `original` may be negative. */
  constructor(private readonly original: Network) {
    this.sizes = original.variables.map(({ size }) => size);
    this.top = original.bound;
    original.functions.forEach((costFunction, index) => this.add(costFunction, index));
  }

  functionsOf(variable: number): ReadonlySet<CostFunction> {
    if (!this.byVariable) {
      this.byVariable = new Map();
      for (const costFunction of this.functions.keys()) this.index(costFunction);
    }
    return this.byVariable.get(variable) ?? new Set();
  }

  sizesOf(scope: readonly number[]): number[] {
    return scope.map((variable) => this.sizes[variable]);
  }

  add(costFunction: CostFunction, source: number): void {
    const key = this.scopeKey(costFunction);
    const twin = this.byScope.get(key);
    let added = costFunction;
    let firstSource = source;
    if (twin && this.canSum(twin, costFunction)) {
      firstSource = Math.min(source, this.remove(twin));
      added = this.sum(twin, costFunction);
    }
    this.functions.set(added, firstSource);
    this.byScope.set(key, added);
    this.index(added);
  }

  /** Returns its source. */
  remove(costFunction: CostFunction): number {
    const source = this.functions.get(costFunction) ?? 0;
    const key = this.scopeKey(costFunction);
    if (this.byScope.get(key) === costFunction) this.byScope.delete(key);
    this.functions.delete(costFunction);
    for (const variable of costFunction.scope) this.byVariable?.get(variable)?.delete(costFunction);
    return source;
  }

  toNetwork(): Network {
    return { ...this.original, functions: [...this.functions.keys()] };
  }

  private index(costFunction: CostFunction): void {
    const { byVariable } = this;
    if (!byVariable) return;
    for (const variable of costFunction.scope) {
      byVariable.set(variable, (byVariable.get(variable) ?? new Set()).add(costFunction));
    }
  }

  private scopeKey({ scope }: CostFunction): number | string {
    if (scope.length === 0 || scope.length > 2) return [...scope].sort((x, y) => x - y).join();
    return Math.min(...scope) * this.sizes.length + Math.max(...scope);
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
