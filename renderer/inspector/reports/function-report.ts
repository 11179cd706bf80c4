import { functionTightness } from '../../../core/graph/tightness';
import { functionCost } from '../../../core/model/evaluate';
import {
  valueName,
  type Assignment,
  type CostFunction,
  type Network,
} from '../../../core/model/network';
import { oncePer } from '../../analysis/once-per';
import { extremeTuples, type TupleRow } from './extreme-tuples';
import { variableList, type PartList } from './part-list';
import { sliceTable, type TableSlice } from './table-slice';
import { summariseTable, type TableSummary } from './table-summary';
import { unaryCosts, type UnaryCosts } from './unary-costs';

export interface NamedTuple extends TupleRow {
  readonly label: string;
}

export interface FunctionReport extends TableSummary {
  readonly kind: 'function';
  readonly index: number;
  readonly tightness: number;
  readonly scope: PartList;
  readonly cheapest: readonly NamedTuple[];
  readonly dearest: readonly NamedTuple[];
  readonly unary: UnaryCosts | null;
  readonly slice: TableSlice | null;
  /** The solution's tuple. */
  readonly chosen: NamedTuple | null;
}

const MAX_TUPLES = 100;

const tightnessIn = oncePer(functionTightness);

/** Kept, since a run's every new solution asks again. */
const extremesIn = oncePer((network: Network) =>
  oncePer((costFunction: CostFunction) => ({
    cheapest: extremeTuples(network, costFunction, 1, MAX_TUPLES),
    dearest: extremeTuples(network, costFunction, -1, MAX_TUPLES),
  })),
);

/** Unless `fixed` chooses the slice, it goes through the solution, or else the cheapest tuple. */
export function functionReport(
  network: Network,
  index: number,
  solution: Assignment | null,
  fixed: readonly number[] | null,
): FunctionReport {
  const costFunction = network.functions[index];
  const { scope, table } = costFunction;
  const variables = scope.map((variable) => network.variables[variable]);
  const named = (row: TupleRow): NamedTuple => ({
    ...row,
    label:
      row.tuple?.map((value, at) => valueName(variables[at], value)).join(', ') ??
      'any unlisted tuple',
  });
  const { cheapest, dearest } = extremesIn(network)(costFunction);
  const tuple = solution && scope.map((variable) => solution[variable]);
  return {
    kind: 'function',
    index,
    ...summariseTable(network, costFunction),
    tightness: tightnessIn(network)[index],
    scope: variableList(scope),
    cheapest: cheapest.map(named),
    dearest: dearest.map(named),
    unary: scope.length === 1 ? unaryCosts(variables[0], [table], tuple?.[0]) : null,
    slice: sliceTable(network, costFunction, fixed ?? tuple ?? cheapest[0].tuple ?? []),
    chosen: solution && named({ tuple, cost: functionCost(network, costFunction, solution) }),
  };
}
