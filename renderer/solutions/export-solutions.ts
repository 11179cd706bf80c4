/** Sends the active run's solutions to a file or the clipboard. Failures are shown, not thrown. */
import { formatAssignment } from '../../core/formats/solutions/sol';
import type { SolutionFormat } from '../../core/formats/solutions/write';
import { exportToFile } from '../documents/export-to-file';
import { copyText } from '../run/copy-text';
import { countOf, formatCount } from '../run/figures';
import { activeRun } from '../run/run-slice';
import { chosenSolution, type Run, type RunResults } from '../run/run-state';
import type { AppState } from '../store/store';
import {
  exportFilters,
  exportName,
  formatBySuffix,
  sizeRefusal,
  type ExportJob,
  type ExportResult,
} from './export-file';
import type { PackedSolutions } from './solution-store';

export type ExportScope = 'chosen' | 'all';

export const VALUES_GONE =
  'The values of this solution were let go to save memory. Choose a later one.';

/** A digit and a separator. */
const MIN_BYTES_PER_VALUE = 2;

/** `suggested` holds unless the user gives the file the suffix of another format. */
export async function exportSolutions(
  state: AppState,
  scope: ExportScope,
  suggested: SolutionFormat,
): Promise<void> {
  const run = activeRun(state);
  if (!run?.results) return;
  const { results } = run;
  await exportToFile(state.notify, () => {
    const solutions = select(run, results, scope);
    return {
      suggestedName: exportName(run.fileName, suggested),
      filters: exportFilters(suggested),
      bytesFor: (fileName) =>
        buildInWorker({
          format: formatBySuffix(fileName) ?? suggested,
          model: results.model,
          solutions,
        }),
      subject: describe(solutions, scope),
    };
  });
}

export async function copySolution(state: AppState, style: 'indices' | 'names'): Promise<void> {
  const run = activeRun(state);
  const index = run ? chosenSolution(run) : null;
  if (!run?.results || index === null) return;
  const values = run.results.solutions.values(index);
  if (!values) return state.notify('error', VALUES_GONE);
  const text = formatAssignment(run.results.model.variables, values, style === 'names' ? 3 : 1);
  await copyText(state, `solution ${formatCount(index + 1)}`, text);
}

function select(run: Run, { model, solutions }: RunResults, scope: ExportScope): PackedSolutions {
  const chosen = chosenSolution(run) ?? 0;
  const [first, end] =
    scope === 'all' ? [solutions.firstKept, solutions.count] : [chosen, chosen + 1];
  if (first < solutions.firstKept) throw new Error(VALUES_GONE);
  const refusal = sizeRefusal(end - first, MIN_BYTES_PER_VALUE * model.variables.length);
  if (refusal !== null) throw new Error(refusal);
  return solutions.pack(first, end);
}

function describe({ first, costs }: PackedSolutions, scope: ExportScope): string {
  if (scope === 'chosen') return `solution ${formatCount(first + 1)}`;
  return `${first > 0 ? 'the last ' : ''}${countOf(costs.length, 'solution')}`;
}

function buildInWorker(job: ExportJob): Promise<Uint8Array> {
  const worker = new Worker(new URL('./export.worker.ts', import.meta.url), { type: 'module' });
  return new Promise<Uint8Array>((resolve, reject) => {
    worker.onmessage = ({ data }: MessageEvent<ExportResult>) =>
      'bytes' in data ? resolve(data.bytes) : reject(new Error(data.refusal));
    worker.onerror = (event) => reject(new Error(event.message));
    worker.postMessage(job);
  }).finally(() => worker.terminate());
}
