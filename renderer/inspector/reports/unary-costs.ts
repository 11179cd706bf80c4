import { valueName, type Variable } from '../../../core/model/network';
import { tupleCost, type Table } from '../../../core/model/table';
import { firstBy } from './extreme-tuples';
import { spanOf, type CostSpan } from './table-summary';

export interface ValueCost {
  readonly label: string;
  /** Null in the row for all the values that no table lists. */
  readonly value: number | null;
  readonly cost: number;
}

export interface UnaryCosts {
  readonly rows: readonly ValueCost[];
  readonly span: CostSpan | null;
  /** How many values no row covers. None is cheaper than those shown. */
  readonly omitted: number;
}

const MAX_ROWS = 1000;

/** The sum of some unary tables, in a time that depends on their size and not on the domain's. */
export function unaryCosts(
  variable: Variable,
  tables: readonly Table[],
  chosen: number | undefined,
): UnaryCosts {
  const values = valuesToPrice(variable, tables, chosen);
  const costs = Float64Array.from(values, (value) =>
    tables.reduce((sum, table) => sum + tupleCost(table, [variable.size], [value]), 0),
  );
  const rank = (at: number): number => (values[at] === chosen ? -Infinity : costs[at]);
  const rows = firstBy(rank, values.length, MAX_ROWS)
    .sort((first, second) => first - second)
    .map((at): ValueCost => ({
      label: valueName(variable, values[at]),
      value: values[at],
      cost: costs[at],
    }));
  const omitted = values.length - rows.length;
  if (values.length < variable.size) {
    const cost = tables.reduce(
      (sum, table) => sum + (table.kind === 'sparse' ? table.defaultCost : 0),
      0,
    );
    rows.push({ label: values.length > 0 ? 'any other' : 'any value', value: null, cost });
  }
  return { rows, span: spanOf(rows.map(({ cost }) => cost)), omitted };
}

function valuesToPrice(
  { size, valueNames }: Variable,
  tables: readonly Table[],
  chosen: number | undefined,
): Int32Array {
  if (size <= MAX_ROWS || valueNames || tables.some(({ kind }) => kind === 'dense')) {
    return new Int32Array(size).map((_, value) => value);
  }
  const listed = new Set(chosen === undefined ? [] : [chosen]);
  for (const table of tables) {
    if (table.kind === 'sparse') for (const value of table.tuples) listed.add(value);
  }
  return Int32Array.from(listed).sort();
}
