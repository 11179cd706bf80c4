import type { Trail } from './trail';
import type { Variable } from './variable';

/** The variables that are neither assigned nor eliminated, as a reversible sparse set. */
export class FreeVariables {
  /** The first `count` are free, in no order. */
  readonly members: Variable[];
  private readonly positions: Int32Array;
  private readonly countCell: number;

  constructor(
    private readonly trail: Trail,
    variables: readonly Variable[],
  ) {
    this.members = [...variables];
    this.positions = Int32Array.from(variables.keys());
    this.countCell = trail.allocate(1);
    trail.cells[this.countCell] = variables.length;
  }

  get count(): number {
    return this.trail.cells[this.countCell] | 0;
  }

  has(variable: Variable): boolean {
    return this.positions[variable.index] < this.count;
  }

  remove(variable: Variable): void {
    const last = this.count - 1;
    this.place(this.members[last], this.positions[variable.index]);
    this.place(variable, last);
    this.trail.set(this.countCell, last);
  }

  private place(variable: Variable, position: number): void {
    this.members[position] = variable;
    this.positions[variable.index] = position;
  }
}
