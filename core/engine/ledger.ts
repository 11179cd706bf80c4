import type { Trail } from './trail';
import type { Variable } from './variable';

/**
 * Splits the lower bound among the clusters of a tree decomposition, each cost going to the cluster
 * of the function that it came from.
 *
 * A cost that a function projects onto a variable of a higher cluster is noted in an account. When
 * that variable is assigned, the cost for its value is credited back. So once a separator is
 * assigned, the shares of the clusters below it add up to a bound on their subproblem alone.
 */
export class Ledger {
  private readonly shares: number;
  /** For each variable and each lower cluster, the first of a cell for each value. */
  private readonly accounts = new Map<Variable, Map<number, number>>();

  constructor(
    private readonly trail: Trail,
    clusterCount: number,
  ) {
    this.shares = trail.allocate(clusterCount);
  }

  /** Before search, for each variable that a function of a lower cluster involves. */
  openAccount(variable: Variable, cluster: number): void {
    const accounts = this.accounts.get(variable) ?? new Map<number, number>();
    this.accounts.set(variable, accounts);
    if (!accounts.has(cluster)) accounts.set(cluster, this.trail.allocate(variable.capacity));
  }

  isInSeparator(variable: Variable): boolean {
    return this.accounts.has(variable);
  }

  /** The total for the clusters from `first` up to, but not including, `end`. */
  sharesOf(first: number, end: number): number {
    const { cells } = this.trail;
    let total = 0;
    for (let cluster = first; cluster < end; cluster++) total += cells[this.shares + cluster];
    return total;
  }

  credit(cluster: number, cost: number): void {
    this.trail.add(this.shares + cluster, cost);
  }

  noteExport(cluster: number, variable: Variable, value: number, cost: number): void {
    const account = this.accounts.get(variable)?.get(cluster);
    if (account === undefined) throw new Error('internal error: a cost left its cluster unnoted');
    this.trail.add(account + value, cost);
  }

  settle(assigned: Variable): void {
    const accounts = this.accounts.get(assigned);
    if (accounts === undefined) return;
    let total = 0;
    for (const [cluster, account] of accounts) {
      const cost = this.trail.cells[account + assigned.value];
      if (cost !== 0) this.credit(cluster, cost);
      total += cost;
    }
    if (total !== 0) this.credit(assigned.cluster, -total);
  }
}
