/** The adjacency matrix: a row and a column for each variable, and each function on every pair of its scope. */
import { formatCount } from '../../run/figures';
import type { Part } from '../../selection/selection';
import { combinedKind, type FunctionKind, type Hypergraph } from '../model/hypergraph';
import { describeFunctions } from '../model/names';
import type { Block, Grid } from './viewport';

export interface Matrix {
  /** The variable of each row. */
  readonly order: Int32Array;
  readonly rowOf: Int32Array;
  readonly functions: Int32Array;
}

/** The functions on the variables of one block. */
export interface Tally {
  count: number;
  hardness: FunctionKind;
  /** Of the tightest. */
  tightness: number;
  /** Under the chosen solution. */
  cost: number;
  /** How many the search blamed on them. */
  failures: number;
}

/** By `row * grid.columns + column`, counted in blocks from the grid's corner. */
export function tally(
  graph: Hypergraph,
  matrix: Matrix,
  grid: Grid,
  costs: Float64Array | null,
  failuresOn: ((index: number) => number) | null = null,
): Map<number, Tally> {
  const tallies = new Map<number, Tally>();
  for (const index of matrix.functions) {
    for (const cell of cellsOf(graph.network.functions[index].scope, matrix, grid)) {
      const kind = graph.kinds[index];
      const known = tallies.get(cell) ?? {
        count: 0,
        hardness: kind,
        tightness: 0,
        cost: 0,
        failures: 0,
      };
      known.count++;
      known.hardness = combinedKind(known.hardness, kind);
      known.tightness = Math.max(known.tightness, graph.tightness[index]);
      known.cost += costs?.[index] ?? 0;
      known.failures += failuresOn?.(index) ?? 0;
      tallies.set(cell, known);
    }
  }
  return tallies;
}

/** The cells that a scope marks. Only a unary one marks a variable's own place on the diagonal. */
export function cellsOf(scope: readonly number[], { rowOf }: Matrix, grid: Grid): number[] {
  const members = new Map<number, number>();
  for (const variable of scope) {
    const block = Math.floor(rowOf[variable] / grid.span);
    members.set(block, (members.get(block) ?? 0) + 1);
  }
  const cells = [];
  for (const [down, count] of members) {
    const row = down - grid.firstRow;
    if (row < 0 || row >= grid.rows) continue;
    for (const across of members.keys()) {
      const column = across - grid.firstColumn;
      const isMarked = across !== down || count > 1 || scope.length === 1;
      if (isMarked && column >= 0 && column < grid.columns) cells.push(row * grid.columns + column);
    }
  }
  return cells;
}

export interface Reading {
  readonly description: string;
  /** What clicks on the block select, in turn. */
  readonly parts: readonly Part[];
}

const MAX_PARTS = 1000;

export function readBlock(graph: Hypergraph, matrix: Matrix, block: Block): Reading {
  const { variables, functions } = graph.network;
  const { row, column, span } = block;
  const variablesOf = (index: number): Int32Array =>
    matrix.order.subarray(index * span, (index + 1) * span);
  const grid = { span, firstRow: row, firstColumn: column, rows: 1, columns: 1 };
  const near = new Set([...variablesOf(row)].flatMap((variable) => graph.incident[variable]));
  const here = [...matrix.functions.filter((index) => near.has(index))].filter(
    (index) => cellsOf(functions[index].scope, matrix, grid).length > 0,
  );
  const sides = [...new Set([row, column])].map(variablesOf).map((side) => {
    const [first, last] = [side[0], side[side.length - 1]].map((each) => variables[each].name);
    return side.length > 1 ? `${first} … ${last} (${formatCount(side.length)})` : first;
  });
  const parts = here.slice(0, MAX_PARTS).map((index): Part => ({ kind: 'function', index }));
  if (row === column) parts.unshift({ kind: 'variable', index: variablesOf(row)[0] });
  const contents = here.length > 0 ? describeFunctions(graph, here) : 'no function';
  return { description: `${sides.join(' × ')} · ${contents}`, parts };
}
