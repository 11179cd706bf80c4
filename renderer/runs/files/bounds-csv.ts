import { formatCost, type CostUnits } from '../../../core/model/units';
import type { BoundPoint } from '../../progress/bound-series';

/** Costs are in the file's units, and empty while there is none. No cell holds a model's text. */
export function boundsCsv(points: readonly BoundPoint[], units: CostUnits): string {
  const cell = (cost: number | null): string =>
    cost !== null && Number.isFinite(cost) ? formatCost(cost, units) : '';
  const rows = points.map(({ seconds, nodes, bound, best, solutions }) =>
    [seconds.toFixed(6), nodes, cell(bound), cell(best), solutions].join(','),
  );
  return ['seconds,nodes,bound,best,solutions', ...rows].map((row) => `${row}\r\n`).join('');
}
