import { domainSizes, type CostFunction, type Network } from '../../../core/model/network';
import { tupleCount, type Table } from '../../../core/model/table';
import { oncePer } from '../../analysis/once-per';

/** The least and the greatest of some costs, forbidden ones apart. */
export interface CostSpan {
  readonly least: number;
  readonly greatest: number;
}

export interface TableSummary {
  readonly tuples: number;
  readonly forbidden: number;
  /** Null if every tuple is forbidden. */
  readonly span: CostSpan | null;
  /** A hard function only forbids. A mixed one forbids some tuples, and prices the others. */
  readonly hardness: 'hard' | 'soft' | 'mixed';
}

/** Many functions may share one large table. */
const scanListed = oncePer(({ costs }: Table) => ({
  span: spanOf(costs),
  forbidden: costs.reduce((count, cost) => count + Number(cost === Infinity), 0),
}));

export function summariseTable(
  { variables }: Network,
  { scope, table }: CostFunction,
): TableSummary {
  const tuples = tupleCount(domainSizes(variables, scope));
  let { span, forbidden } = scanListed(table);
  if (table.kind === 'sparse') {
    if (table.defaultCost === Infinity) forbidden += tuples - table.costs.length;
    span = spanOf([table.defaultCost, ...(span ? [span.least, span.greatest] : [])]);
  }
  const prices = span !== null && span.least < span.greatest;
  return {
    tuples,
    forbidden,
    span,
    hardness: forbidden === 0 ? 'soft' : prices ? 'mixed' : 'hard',
  };
}

export function spanOf(costs: Iterable<number>): CostSpan | null {
  let least = Infinity;
  let greatest = -Infinity;
  for (const cost of costs) {
    if (cost < least) least = cost;
    if (cost > greatest && cost < Infinity) greatest = cost;
  }
  return least === Infinity ? null : { least, greatest };
}
