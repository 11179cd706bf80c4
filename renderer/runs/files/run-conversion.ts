/** Between a run as the app holds it and as it is saved, without holding up the page. */
import type { ModelSummary } from '../../../core/run/messages';
import type { SavedRun, Verdict } from '../../../core/run/saved/saved-run';
import { SolutionFolder, unfoldSolutions } from '../../../core/run/saved/solutions';
import { copyNodes, nodeColumns } from '../../../core/trace/nodes';
import type { TraceChunk } from '../../../core/trace/recorder';
import { PAGE_SIZE, type Trace } from '../../../core/trace/trace';
import type { LogBuffer } from '../../log/log-buffer';
import { formatCount } from '../../run/figures';
import { markStopped, newRun, receive, type Run, type RunOrigin } from '../../run/run-state';
import { unpack } from '../../solutions/solution-store';
import { forEachInSlices } from '../in-slices';

/** A run that is under way is taken as it stands, as if it had been stopped. */
export async function toSavedRun(run: Run, maxNodes = Infinity): Promise<SavedRun> {
  const { fileName, options, clusters, progress, results, source } = run;
  if (!results || !source) throw new Error('the run has no results');
  const { solutions, bounds, trace } = results;
  if (solutions.firstKept > 0) {
    throw new Error('its early solutions were let go to save memory; record it with --trace');
  }
  // All that grows in place is measured before the first pause.
  const standing = { verdict: verdictOf(run), bounds: [...bounds.points], log: logText(run.log) };
  const packed = solutions.pack(0, solutions.count);
  const pending = chunksOf(trace, Math.min(trace.count, maxNodes), trace.valueSets.slice());

  const folder = new SolutionFolder();
  await forEachInSlices(unpack(packed), ({ cost, values }) =>
    folder.add(cost, solutions.summary(folder.count).seconds, values),
  );
  const chunks: TraceChunk[] = [];
  await forEachInSlices(pending, (chunk) => chunks.push(chunk));
  return {
    fileName,
    text: new Uint8Array(await source.text.arrayBuffer()),
    options,
    decomposition: source.decomposition ?? null,
    clusters,
    progress,
    solutions: folder.folded(),
    trace: chunks,
    ...standing,
  };
}

export async function fromSavedRun(
  saved: SavedRun,
  model: ModelSummary,
  origin: RunOrigin,
): Promise<Run> {
  const run = receive(newRun(origin), { type: 'model', model });
  const { results, log } = run;
  for (const point of saved.bounds) {
    results?.bounds.record({ ...point, backtracks: 0 }, point.solutions);
  }
  await forEachInSlices(saved.log.matchAll(/([^\n]*)\n/g), ([, line]) => log.append([line]));
  await forEachInSlices(
    unfoldSolutions(saved.solutions, model.variables.length),
    ({ cost, seconds, values }) => results?.solutions.add(cost, seconds, values),
  );
  await forEachInSlices(saved.trace, (chunk) => results?.trace.append(chunk));
  return { ...run, phase: saved.verdict, progress: saved.progress, clusters: saved.clusters };
}

export function logText(log: LogBuffer): string {
  const gap = `(${formatCount(log.dropped)} earlier lines were dropped to save memory.)\n`;
  return (log.dropped > 0 ? gap : '') + log.text();
}

function verdictOf(run: Run): Verdict {
  const { phase } = run;
  if (phase.kind === 'ended' || phase.kind === 'failed') return phase;
  return verdictOf(markStopped(run));
}

function* chunksOf(
  { pages, truncated }: Trace,
  total: number,
  valueSets: TraceChunk['valueSets'],
): Generator<TraceChunk, void> {
  // Even a tree with no nodes has a chunk, to say whether it lacks some.
  for (let start = 0; start < Math.max(total, 1); start += PAGE_SIZE) {
    const count = Math.min(PAGE_SIZE, total - start);
    const columns = nodeColumns(count);
    if (count > 0) copyNodes(pages[start / PAGE_SIZE], 0, count, columns, 0);
    const { buffer } = columns.parent;
    yield { count, buffer, valueSets: start === 0 ? valueSets : [], truncated };
  }
}
