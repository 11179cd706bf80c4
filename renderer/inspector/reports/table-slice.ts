import {
  domainSizes,
  valueName,
  type CostFunction,
  type Network,
} from '../../../core/model/network';
import { tupleCost } from '../../../core/model/table';

export interface Axis {
  readonly name: string;
  readonly values: readonly string[];
}

/** The costs over the last two variables of a scope, with the others fixed. */
export interface TableSlice {
  readonly fixed: readonly (Axis & { readonly value: number })[];
  readonly rows: Axis;
  readonly columns: Axis;
  /** Row by row. */
  readonly costs: Float64Array;
}

const MAX_SIDE = 512;

/** With more variables to fix, one slice says too little about the table. */
const MAX_ARITY = 5;

/** The slice that begins with these values. Null if the table is not one to draw. */
export function sliceTable(
  { variables }: Network,
  { scope, table }: CostFunction,
  through: readonly number[],
): TableSlice | null {
  const sizes = domainSizes(variables, scope);
  if (scope.length < 2 || scope.length > MAX_ARITY || Math.max(...sizes) > MAX_SIDE) return null;
  const axes = scope.map((index): Axis => {
    const variable = variables[index];
    const values = Array.from({ length: variable.size }, (_, value) => valueName(variable, value));
    return { name: variable.name, values };
  });
  const fixed = axes
    .slice(0, -2)
    .map((axis, at) => ({ ...axis, value: Math.min(through.at(at) ?? 0, sizes[at] - 1) }));
  const [rows, columns] = axes.slice(-2);
  const width = columns.values.length;
  const tuple = [...fixed.map(({ value }) => value), 0, 0];
  const costs = new Float64Array(rows.values.length * width).map((_, cell) => {
    tuple[fixed.length] = Math.floor(cell / width);
    tuple[fixed.length + 1] = cell % width;
    return tupleCost(table, sizes, tuple);
  });
  return { fixed, rows, columns, costs };
}
