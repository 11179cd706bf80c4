/** Saves and exports a run. Failures are shown, not thrown. */
import { transfer } from 'comlink';
import { RUN_SUFFIX, type SavedRun } from '../../../core/run/saved/saved-run';
import { RUN_FILTER } from '../../documents/file-filters';
import { host } from '../../host/current';
import type { FileFilter } from '../../host/host';
import { failureMessage } from '../../notices/reason';
import { formatCount } from '../../run/figures';
import { solutionCount, type Run } from '../../run/run-state';
import { useStore, type AppState } from '../../store/store';
import { boundsCsv } from './bounds-csv';
import { toSavedRun } from './run-conversion';
import { inRunWorker } from './run-job';
import type { CpvizPart } from './run-service';

/** Each node is propagated anew, and each state lists every variable. */
const MAX_CPVIZ_NODES = 20_000;
const MAX_CPVIZ_DOMAINS = 2_000_000;

export async function saveRun(state: AppState, run: Run): Promise<void> {
  await writeFile(state, nameFor(run, `.${RUN_SUFFIX}`), RUN_FILTER, async (name) => {
    const saved = await toSavedRun(asItNowStands(run));
    return inRunWorker(`Saving ${name}…`, (service) => service.pack(handOver(saved)));
  });
}

export async function exportBounds(state: AppState, run: Run): Promise<void> {
  const { results, progress } = run;
  if (!results || !progress) return;
  const points = [...results.bounds.points, { ...progress, solutions: solutionCount(run) }];
  const bytes = new TextEncoder().encode(boundsCsv(points, results.model.units));
  const filter = { name: 'Comma-separated values', extensions: ['csv'] };
  await writeFile(state, nameFor(run, '-bounds.csv'), filter, () => Promise.resolve(bytes));
}

/** Both parts have the same limit, so that the two files agree. */
export async function exportCpviz(state: AppState, run: Run, part: CpvizPart): Promise<void> {
  if (!run.results) return;
  const { model, trace } = run.results;
  const limit = Math.min(MAX_CPVIZ_NODES, Math.ceil(MAX_CPVIZ_DOMAINS / model.variables.length));
  const filter = { name: 'CPViz XML', extensions: ['xml'] };
  const written = await writeFile(state, nameFor(run, `-${part}.xml`), filter, async (name) => {
    const saved = await toSavedRun(asItNowStands(run), limit);
    return inRunWorker(`Exporting ${name}…`, (service) => service.cpviz(handOver(saved), part));
  });
  if (written && trace.count > limit) {
    const share = `${formatCount(limit)} of ${formatCount(trace.count)}`;
    state.notify('warning', `Only the first ${share} nodes were exported: that is the limit.`);
  }
}

/** A live run moves on while the dialog is open, and its verdict must agree with its results. */
function asItNowStands(run: Run): Run {
  const { runs, history } = useStore.getState();
  const known = [...runs.values(), ...history.map((entry) => entry.run)];
  return known.find(({ id }) => id === run.id) ?? run;
}

function handOver(saved: SavedRun): SavedRun {
  return transfer(saved, [saved.text.buffer, ...saved.trace.map(({ buffer }) => buffer)]);
}

function nameFor({ fileName }: Run, ending: string): string {
  return fileName.replace(/\.[^.]+(\.(gz|bz2|xz))?$/i, '') + ending;
}

/** `build` gives null if the user cancels it. Resolves to whether the file was written. */
async function writeFile(
  state: AppState,
  suggestedName: string,
  filter: FileFilter,
  build: (name: string) => Promise<Uint8Array | null>,
): Promise<boolean> {
  const file = await host.files.chooseDestination(suggestedName, [filter]);
  if (!file) return false;
  try {
    const bytes = await build(file.name);
    if (!bytes) return false;
    await host.files.write(file.id, bytes);
    state.notify('success', `Saved ${file.name}.`);
    return true;
  } catch (error) {
    state.notify('error', failureMessage('save', file.name, error));
    return false;
  }
}
