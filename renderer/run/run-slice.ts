import type { Breakpoints } from '../../core/run/breakpoints';
import type { Stride } from '../../core/run/debugger';
import type { RunMessage } from '../../core/run/messages';
import {
  breakpointsOf,
  breakpointsSlice,
  type BreakpointsSlice,
} from '../debugger/breakpoints-slice';
import { decompositionOf, type DecompositionSlice } from '../decomposition/decomposition-slice';
import { planRun, type RunPlan } from '../decomposition/run-plan';
import type { DocumentId, ModelDocument } from '../documents/document';
import { activeDocument, documentById, type DocumentsSlice } from '../documents/documents-slice';
import { host } from '../host/current';
import type { SolverConnection } from '../host/host';
import type { NoticesSlice } from '../notices/notices-slice';
import { reasonOf } from '../notices/reason';
import type { PlotView } from '../progress/plot-data';
import { sourceOf } from '../runs/run-source';
import type { Slice } from '../store/slice';
import { solutionNodes } from '../timeline/solution-nodes';
import type { LayoutSlice } from '../workbench/layout-slice';
import { createOptionsSlice, firstInvalidOption, type OptionsSlice } from './options-slice';
import { isLive, markStopped, newRun, receive, type Run } from './run-state';

/** What sets one run apart from an ordinary one. */
export interface RunExtras {
  /** The text of `-x`. It goes by index, so it is given for each run and never kept as an option. */
  readonly restrictions?: string | null;
  /** To halt after going this far. */
  readonly stride?: Stride;
}

/** An action that is given no id applies to the active document. */
export interface RunSlice extends OptionsSlice, BreakpointsSlice {
  /** The latest run of each open document that has had one. */
  readonly runs: ReadonlyMap<DocumentId, Run>;
  readonly plotView: PlotView;
  readonly changePlotView: (change: Partial<PlotView>) => void;
  /** Solves the text as it now stands, in place of the document's last run. */
  readonly startRun: (id?: DocumentId, extras?: RunExtras) => Promise<void>;
  readonly pauseRun: () => void;
  readonly resumeRun: (stride?: Stride) => void;
  readonly stopRun: () => void;
  /** Null goes back to following the newest. */
  readonly pickSolution: (index: number | null) => void;
  readonly pickNode: (id: number | null) => void;
  /** Puts the picked node behind the selection, in the inspector. */
  readonly noteSelection: () => void;
  /** Shows the run as it was after so many nodes. Null shows it as it is. */
  readonly showMoment: (nodeCount: number | null) => void;
  /** Ends a document's solver, and shows a run that is over in its place. */
  readonly replaceRun: (id: DocumentId, run: Run) => void;
  /** Ends a document's solver and frees its results. To be called when the document closes. */
  readonly discardRun: (id: DocumentId) => void;
}

type Needs = DecompositionSlice & DocumentsSlice & LayoutSlice & NoticesSlice;

/** How long a solver has to end by itself after Stop, and to send what it last found. */
const STOP_GRACE_MS = 150;

/** A stride that ends sooner never shows as running, so that stepping does not flicker. */
const STRIDE_GRACE_MS = 400;

export const createRunSlice: Slice<RunSlice, Needs> = (set, get) => {
  const solvers = new Map<DocumentId, SolverConnection>();
  let nextRunId = 1;

  function putRun(id: DocumentId, run: Run): void {
    set({ runs: new Map(get().runs).set(id, run) });
  }

  function closeSolver(id: DocumentId): void {
    solvers.get(id)?.close();
    solvers.delete(id);
  }

  function changeActiveRun(change: (run: Run, solver: SolverConnection | undefined) => Run): void {
    const { activeDocumentId: id, runs } = get();
    const run = id === null ? undefined : runs.get(id);
    if (id !== null && run) putRun(id, change(run, solvers.get(id)));
  }

  function onMessage(id: DocumentId, message: RunMessage): void {
    const { runs, activeDocumentId, revealPanel, bottom } = get();
    const run = runs.get(id);
    if (!run) return;
    putRun(id, receive(run, message));
    if (id !== activeDocumentId) return;
    // Not after each step, for the user may be watching another picture.
    if (run.halt === null && activeRun(get())?.halt) get().revealPicture('tree');
    if (message.type === 'invalid') revealPanel('problems');
    if (message.type === 'model' && bottom.view === 'problems') revealPanel('progress');
  }

  function sendBreakpoints(id: DocumentId, breakpoints: Breakpoints): void {
    const run = get().runs.get(id);
    if (run && isLive(run)) solvers.get(id)?.send({ type: 'breakpoints', breakpoints });
  }

  /** Unless the run has halted again since it set out, or has been sent further. */
  function showAsRunning(setOut: Run): void {
    for (const [id, run] of get().runs) {
      const isSame = run.id === setOut.id && run.resumptions === setOut.resumptions;
      if (!isSame || run.halt !== setOut.halt || run.phase !== setOut.phase) continue;
      putRun(id, { ...run, phase: { kind: 'running' }, halt: null });
    }
  }

  async function launch(
    id: DocumentId,
    { id: runId, fileName, options }: Run,
    plan: RunPlan,
    stride?: Stride,
  ): Promise<void> {
    const [bytes, decomposition] = await Promise.all([
      get().documentBytes(id),
      plan.decomposition(),
    ]);
    const source = await sourceOf(bytes, decomposition);
    const run = get().runs.get(id);
    if (run?.id !== runId || !isLive(run)) return;
    putRun(id, { ...run, source });
    const solver = host.startSolver(onMessage.bind(null, id));
    solvers.set(id, solver);
    const breakpoints = breakpointsOf(get(), id);
    const request = { fileName, bytes, options, decomposition, breakpoints, stride };
    solver.send({ type: 'start', request });
    if (run.phase.kind === 'paused') solver.send({ type: 'pause' });
  }

  return {
    ...createOptionsSlice(set, get),
    ...breakpointsSlice(sendBreakpoints)(set, get),
    runs: new Map(),
    plotView: { axis: 'seconds', wholeRange: false },

    changePlotView: (change) => set({ plotView: { ...get().plotView, ...change } }),

    async startRun(id, { restrictions = null, stride } = {}) {
      const state = get();
      const document = documentById(state, id ?? state.activeDocumentId);
      if (!document) return;
      const invalid = firstInvalidOption(state);
      if (invalid) {
        state.revealSideView('run');
        state.notify('info', `Correct or reset the option “${invalid.label}”, then run again.`);
        return;
      }
      closeSolver(document.id);
      const plan = planRun(document, state.runOptions, decompositionOf(state, document.id));
      const run = newRun({
        id: nextRunId++,
        fileName: document.name,
        version: document.version,
        revision: document.buffer.revision(),
        options: { ...state.runOptions, restrictions },
        recipe: plan.recipe,
      });
      putRun(document.id, run);
      if (!state.bottom.open) state.revealPanel('progress');
      await launch(document.id, run, plan, stride).catch((error: unknown) => {
        if (get().runs.get(document.id)?.id !== run.id) return;
        onMessage(document.id, { type: 'failed', reason: reasonOf(error) });
      });
    },

    pauseRun: () =>
      changeActiveRun((run, solver) => {
        if (run.phase.kind !== 'running') return run;
        solver?.send({ type: 'pause' });
        return { ...run, phase: { kind: 'paused' } };
      }),

    resumeRun: (stride) =>
      changeActiveRun((run, solver) => {
        if (run.phase.kind !== 'paused') return run;
        solver?.send({ type: 'resume', stride });
        const resumptions = run.resumptions + (solver ? 1 : 0);
        if (!stride || !run.halt)
          return { ...run, phase: { kind: 'running' }, halt: null, resumptions };
        setTimeout(showAsRunning, STRIDE_GRACE_MS, { ...run, resumptions });
        return { ...run, resumptions };
      }),

    stopRun: () =>
      changeActiveRun((run, solver) => {
        if (!isLive(run)) return run;
        solver?.send({ type: 'stop' });
        setTimeout(() => solver?.close(), STOP_GRACE_MS);
        return markStopped(run);
      }),

    pickSolution: (picked) =>
      changeActiveRun((run) => {
        // Any other node would hide the solution in the graph and the inspector.
        const keepsNode =
          picked === null ||
          (run.results && solutionNodes(run.results.trace)[picked] === run.pickedNode);
        return { ...run, picked, pickedNode: keepsNode ? run.pickedNode : null };
      }),

    pickNode: (pickedNode) =>
      changeActiveRun((run) => ({ ...run, pickedNode, selectedSince: false })),

    noteSelection: () => changeActiveRun((run) => ({ ...run, selectedSince: true })),

    showMoment: (moment) => changeActiveRun((run) => ({ ...run, moment })),

    replaceRun(id, run) {
      closeSolver(id);
      putRun(id, run);
    },

    discardRun(id) {
      closeSolver(id);
      const runs = new Map(get().runs);
      runs.delete(id);
      set({ runs });
    },
  };
};

type RunsAndDocuments = RunSlice & DocumentsSlice;

export function activeRun({ runs, activeDocumentId }: RunsAndDocuments): Run | undefined {
  return activeDocumentId === null ? undefined : runs.get(activeDocumentId);
}

/** Whether the active run is of an earlier text. Undoing the edits makes it current again. */
export function isActiveRunStale(state: RunsAndDocuments): boolean {
  const run = activeRun(state);
  const document = activeDocument(state);
  return run !== undefined && document !== undefined && isRunStale(run, document);
}

export function isRunStale(run: Run, document: ModelDocument): boolean {
  if (run.version === document.version) return false;
  return document.excerptOf !== null || run.revision !== document.buffer.revision();
}

/** The documents, other than the active one, whose solvers are still there. */
export function backgroundRuns(state: RunsAndDocuments): ModelDocument[] {
  return state.documents.filter(({ id }) => {
    const run = state.runs.get(id);
    return id !== state.activeDocumentId && run !== undefined && isLive(run);
  });
}
