/** What `explain --json` prints. Scripts rely on each field, so none may ever go or change. */
import type { CostFunction } from '../model/network';
import { formatCost, type CostUnits } from '../model/units';
import type { Finding } from '../run/inquiry';
import { formatOperation } from '../run/restriction-text';
import { jsonLine } from './json';

export interface PlacedFunction extends CostFunction {
  readonly index: number;
  readonly line: number;
  readonly column: number;
}

export function explanationJson(
  finding: Finding,
  placed: readonly PlacedFunction[],
  units: CostUnits,
): string {
  const { status } = finding;
  if (status === 'unknown') return jsonLine({ status });
  if (status === 'solvable') {
    const objective = formatCost(finding.cost, units);
    return jsonLine({ status, objective, solution: Array.from(finding.values) });
  }
  return jsonLine({
    status,
    minimal: finding.minimal,
    functions: placed.map(({ index, name = null, scope, line, column }) => ({
      index,
      name,
      scope,
      line,
      column,
    })),
    restrictions: finding.restrictions.map(formatOperation),
  });
}
