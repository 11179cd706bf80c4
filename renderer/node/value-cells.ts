/** What the grid of variables by values says about a `NodeState`. */
import { valueName, type Variable } from '../../core/model/network';
import { formatCost, type CostUnits } from '../../core/model/units';
import type { NodeState } from '../../core/tasks/replay';
import { formatCount } from '../run/figures';

export type ValueStatus = 'assigned' | 'open' | 'removed' | 'gone';

/** By variable. */
export interface Domains {
  /** How many of the state's values are left. */
  readonly left: Int32Array;
  /** How many the last step removed. */
  readonly removed: Int32Array;
  /** The most values that any variable has. */
  readonly columns: number;
  readonly greatestCost: number;
}

export interface Cell {
  readonly variable: number;
  /** Its place among the values that the state holds for the variable. */
  readonly column: number;
}

export interface GridModel {
  readonly state: NodeState;
  readonly domains: Domains;
  readonly variables: readonly Variable[];
  readonly units: CostUnits;
}

export const STATUS_WORDS: Record<ValueStatus, string> = {
  assigned: 'assigned',
  open: 'possible',
  removed: 'removed by this step',
  gone: 'gone before',
};

export function domainsOf({ starts, costs, justRemoved }: NodeState): Domains {
  const left = new Int32Array(starts.length - 1);
  const removed = new Int32Array(left.length);
  let columns = 0;
  let greatestCost = 0;
  for (let variable = 0; variable < left.length; variable++) {
    columns = Math.max(columns, starts[variable + 1] - starts[variable]);
    for (let at = starts[variable]; at < starts[variable + 1]; at++) {
      removed[variable] += justRemoved[at];
      if (costs[at] === Infinity) continue;
      left[variable]++;
      greatestCost = Math.max(greatestCost, costs[at]);
    }
  }
  return { left, removed, columns, greatestCost };
}

/** The variables that have a row. */
export function gridRows({ removed }: Domains, changedOnly: boolean): Int32Array {
  const all = removed.map((_, variable) => variable);
  return changedOnly ? all.filter((variable) => removed[variable] > 0) : all;
}

export function columnCount({ starts }: NodeState, variable: number): number {
  return starts[variable + 1] - starts[variable];
}

export interface CellFacts {
  readonly value: number;
  readonly name: string;
  readonly status: ValueStatus;
  /** Signed, in the file's units. Empty if the value is free of cost, or is not there. */
  readonly cost: string;
  /** From 0 to 1. Costs span orders of magnitude, so it grows with the square root. */
  readonly level: number;
}

export function cellFacts(grid: GridModel, { variable, column }: Cell): CellFacts {
  const { state, domains, variables, units } = grid;
  const at = state.starts[variable] + column;
  const [value, cost] = [state.values[at], state.costs[at]];
  const named = { value, name: valueName(variables[variable], value), cost: '', level: 0 };
  if (cost === Infinity) return { ...named, status: state.justRemoved[at] ? 'removed' : 'gone' };
  const status = domains.left[variable] === 1 ? 'assigned' : 'open';
  if (cost === 0) return { ...named, status };
  return {
    ...named,
    status,
    cost: (units.direction === 'minimise' ? '+' : '') + formatCost(cost, units),
    level: Math.sqrt(cost / domains.greatestCost),
  };
}

export function describeCell(grid: GridModel, cell: Cell): string {
  const { name, status, cost } = cellFacts(grid, cell);
  const variable = grid.variables[cell.variable];
  const noun = grid.units.direction === 'maximise' ? 'score' : 'cost';
  const price = status === 'open' || cost ? `, unary ${noun} ${cost || 0}` : '';
  const unlisted = variable.size - columnCount(grid.state, cell.variable);
  const note = unlisted > 0 ? ` (one cell stands for ${formatCount(unlisted + 1)} values)` : '';
  return `${variable.name} = ${name}: ${STATUS_WORDS[status]}${price}${note}`;
}

/** `= red` or `3/5`. */
export function domainText(grid: Omit<GridModel, 'units'>, variable: number): string {
  const left = grid.domains.left[variable];
  if (left !== 1) return `${left}/${columnCount(grid.state, variable)}`;
  return `= ${valueName(grid.variables[variable], firstLeft(grid.state, variable))}`;
}

/** The variable must have a value left. */
export function firstLeft({ starts, values, costs }: NodeState, variable: number): number {
  let at = starts[variable];
  while (costs[at] === Infinity) at++;
  return values[at];
}

const CELL_WIDTH = { squeezed: 4, least: 11, most: 96 };

export interface ColumnWindow {
  readonly cellWidth: number;
  readonly first: number;
  readonly end: number;
}

/** Cells share the room, even squeezed. If they still do not fit, the grid scrolls. */
export function columnWindow(columns: number, room: number, scrollLeft: number): ColumnWindow {
  const share = Math.floor(room / Math.max(columns, 1));
  const cellWidth =
    share < CELL_WIDTH.squeezed ? CELL_WIDTH.least : Math.min(share, CELL_WIDTH.most);
  return {
    cellWidth,
    first: Math.floor(scrollLeft / cellWidth),
    end: Math.min(Math.ceil((scrollLeft + room) / cellWidth) + 1, columns),
  };
}
