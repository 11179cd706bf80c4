/** What `--json` prints. Scripts rely on each field, so none may ever go or change. */
import type { Diagnostic } from '../formats/diagnostic';
import { formatCost, type CostUnits } from '../model/units';
import type { Progress, RunStatus } from '../run/events';

export function diagnosticsJson(diagnostics: readonly Diagnostic[]): string {
  return jsonLine({
    diagnostics: diagnostics.map((diagnostic) => {
      const { severity, line, column, endLine, endColumn, code, message } = diagnostic;
      return { severity, line, column, endLine, endColumn, code, message };
    }),
  });
}

export interface Outcome {
  readonly status: RunStatus;
  readonly progress: Progress;
  readonly solution: Int32Array | null;
}

export function outcomeJson({ status, progress, solution }: Outcome, units: CostUnits): string {
  const decimal = (cost: number | null): string | null =>
    cost !== null && Number.isFinite(cost) ? formatCost(cost, units) : null;
  return jsonLine({
    status,
    objective: decimal(progress.best),
    bound: decimal(progress.bound),
    solution: solution && Array.from(solution),
    nodes: progress.nodes,
    backtracks: progress.backtracks,
    seconds: Number(progress.seconds.toFixed(6)),
  });
}

export function costsJson(costs: readonly string[]): string {
  return jsonLine({ costs });
}

export function jsonLine(value: object): string {
  return `${JSON.stringify(value)}\n`;
}
