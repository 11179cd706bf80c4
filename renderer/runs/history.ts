/** The runs of the open models, oldest first, within a budget of memory. */
import { BYTES_PER_NODE } from '../../core/trace/nodes';
import { PAGE_SIZE, Trace } from '../../core/trace/trace';
import type { DocumentId } from '../documents/document';
import { isLive, markStopped, type Run } from '../run/run-state';

export interface HistoryEntry {
  readonly documentId: DocumentId;
  /** From 1, for each model. */
  readonly number: number;
  /** The run file that it came from. */
  readonly openedFrom: string | null;
  /** For the run on show, this lags behind the store's: see `currentRun`. */
  readonly run: Run;
  readonly treeDropped: boolean;
}

export type History = readonly HistoryEntry[];

/** The run on show, for each model. */
export type Shown = ReadonlyMap<DocumentId, Run>;

export const MAX_RUNS_PER_MODEL = 20;
const HISTORY_BUDGET_BYTES = 256_000_000;

const BYTES_PER_LOG_LINE = 150;
const BYTES_PER_SOLUTION = 32;

export function currentRun({ documentId, run }: HistoryEntry, shown: Shown): Run {
  const current = shown.get(documentId);
  return current?.id === run.id ? current : run;
}

export function titleOf({ number, openedFrom }: HistoryEntry): string {
  return openedFrom ?? `Run ${number}`;
}

export function withRun(
  history: History,
  documentId: DocumentId,
  run: Run,
  openedFrom: string | null = null,
): History {
  const number = (history.findLast((entry) => entry.documentId === documentId)?.number ?? 0) + 1;
  return [...history, { documentId, number, openedFrom, run, treeDropped: false }];
}

/** Notes how a run stood when it left the screen. One that never read its model is not worth keeping. */
export function withRetired(history: History, run: Run): History {
  if (!run.results) return history.filter((entry) => entry.run.id !== run.id);
  const last = isLive(run) ? { ...markStopped(run), halt: null } : run;
  return history.map((entry) => (entry.run.id === run.id ? { ...entry, run: last } : entry));
}

/**
 * Lets go of the oldest trees, and if that is not enough, of the oldest runs. Those on show and the
 * newest of the others are spared, so that any run can be compared with the one before it.
 */
export function withinBudget(
  history: History,
  shown: Shown,
  budget = HISTORY_BUDGET_BYTES,
): History {
  const isPast = ({ documentId, run }: HistoryEntry): boolean =>
    shown.get(documentId)?.id !== run.id;
  const laterRuns = ({ documentId, number }: HistoryEntry): number =>
    history.filter((other) => other.documentId === documentId && other.number > number).length;
  let kept = history.filter((entry) => !isPast(entry) || laterRuns(entry) < MAX_RUNS_PER_MODEL);

  const isOver = (): boolean => bytesOf(kept.filter(isPast)) > budget;
  const expendable = (): History => kept.filter(isPast).slice(0, -1);
  for (const entry of expendable()) {
    if (isOver()) kept = kept.map((each) => (each === entry ? withoutTree(entry) : each));
  }
  for (const entry of expendable()) {
    if (isOver()) kept = kept.filter((each) => each !== entry);
  }
  return kept;
}

function withoutTree(entry: HistoryEntry): HistoryEntry {
  const { results } = entry.run;
  if (!results || results.trace.count === 0) return entry;
  const trace = new Trace();
  trace.truncated = true;
  const run = { ...entry.run, results: { ...results, trace }, pickedNode: null, moment: null };
  return { ...entry, run, treeDropped: true };
}

function bytesOf(entries: History): number {
  const texts = new Set(entries.flatMap(({ run }) => run.source?.text ?? []));
  const sizes = entries.map(({ run: { results, log } }) => {
    if (!results) return 0;
    const { trace, solutions } = results;
    return (
      trace.pages.length * PAGE_SIZE * BYTES_PER_NODE +
      solutions.bytes +
      solutions.count * BYTES_PER_SOLUTION +
      log.lines.length * BYTES_PER_LOG_LINE
    );
  });
  return [...sizes, ...[...texts].map(({ size }) => size)].reduce((sum, size) => sum + size, 0);
}
