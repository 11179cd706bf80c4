import type { StoreApi } from 'zustand';
import type { DocumentId } from '../documents/document';
import type { DocumentsSlice } from '../documents/documents-slice';
import type { NoticesSlice } from '../notices/notices-slice';
import type { RunSlice } from '../run/run-slice';
import { isLive, type Run } from '../run/run-state';
import type { Slice } from '../store/slice';
import type { LayoutSlice } from '../workbench/layout-slice';
import {
  currentRun,
  titleOf,
  withinBudget,
  withRetired,
  withRun,
  type History,
  type HistoryEntry,
} from './history';

/** The saving, opening or export of a run, while it lasts. */
export interface RunJob {
  readonly label: string;
  readonly cancel: () => void;
}

export interface HistorySlice {
  readonly history: History;
  /** The ids of the runs to compare: two at most. */
  readonly comparedRuns: readonly number[];
  readonly runJobs: readonly RunJob[];
  /** Puts a run in all views. Returns false, and says why, if its model is being solved. */
  readonly showRun: (runId: number) => boolean;
  readonly attachRun: (documentId: DocumentId, run: Run, openedFrom: string) => void;
  readonly removeRun: (runId: number) => void;
  /** A third takes the place of the first. */
  readonly toggleCompared: (runId: number) => void;
  readonly compareRuns: (runIds: readonly number[]) => void;
  readonly setRunJobs: (jobs: readonly RunJob[]) => void;
}

type Needs = DocumentsSlice & LayoutSlice & NoticesSlice & RunSlice;

export const createHistorySlice: Slice<HistorySlice, Needs> = (set, get) => ({
  history: [],
  comparedRuns: [],
  runJobs: [],

  showRun(runId) {
    const { history, runs, notify, activateDocument } = get();
    const entry = entryOf(history, runId);
    if (!entry) return false;
    const shown = runs.get(entry.documentId);
    if (shown?.id !== runId) {
      if (shown && isLive(shown)) {
        notify('info', `Stop the run of ${shown.fileName} to look at an earlier one.`);
        return false;
      }
      get().replaceRun(entry.documentId, entry.run);
      if (entry.treeDropped) {
        notify('info', `The search tree of ${titleOf(entry)} was dropped to save memory.`);
      }
    }
    activateDocument(entry.documentId);
    return true;
  },

  attachRun(documentId, run, openedFrom) {
    set({ history: withRun(get().history, documentId, run, openedFrom) });
    get().showRun(run.id);
    set({ history: withinBudget(get().history, get().runs) });
  },

  removeRun(runId) {
    const entry = entryOf(get().history, runId);
    if (!entry) return;
    const { documentId } = entry;
    set({ history: get().history.filter((other) => other !== entry) });
    if (get().runs.get(documentId)?.id !== runId) return;
    const newest = get().history.findLast((other) => other.documentId === documentId);
    if (newest) get().replaceRun(documentId, newest.run);
    else get().discardRun(documentId);
  },

  toggleCompared(runId) {
    const ids = comparedEntries(get()).map(({ run }) => run.id);
    const others = ids.filter((id) => id !== runId);
    get().compareRuns(ids.includes(runId) ? others : [...others, runId].slice(-2));
  },

  compareRuns(comparedRuns) {
    set({ comparedRuns });
    if (comparedRuns.length === 2) get().revealPanel('compare');
  },

  setRunJobs: (runJobs) => set({ runJobs }),
});

function entryOf(history: History, runId: number): HistoryEntry | undefined {
  return history.find(({ run }) => run.id === runId);
}

export function comparedEntries({ history, comparedRuns }: HistorySlice): HistoryEntry[] {
  return comparedRuns.flatMap((id) => entryOf(history, id) ?? []);
}

export function comparedRunsNow(state: HistorySlice & RunSlice): Run[] {
  return comparedEntries(state).map((entry) => currentRun(entry, state.runs));
}

/** Enters each run as it begins, and forgets those of a model that is closed. */
export function keepHistory(store: StoreApi<HistorySlice & Needs>): void {
  store.subscribe(({ runs, documents }, previous) => {
    if (runs === previous.runs && documents === previous.documents) return;
    const before = store.getState().history;
    let history = before;
    for (const [id, run] of previous.runs) {
      if (runs.get(id)?.id !== run.id) history = withRetired(history, run);
    }
    for (const [id, run] of runs) {
      const isNew = previous.runs.get(id)?.id !== run.id && !entryOf(history, run.id);
      if (isNew) history = withinBudget(withRun(history, id, run), runs);
    }
    const open = history.filter(({ documentId }) => documents.some(({ id }) => id === documentId));
    if (history !== before || open.length < before.length) store.setState({ history: open });
  });
}
