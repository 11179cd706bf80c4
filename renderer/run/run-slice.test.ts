import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { createStore } from 'zustand';
import { INTEGER_UNITS } from '../../core/model/units';
import { OPTION_TABLE } from '../../core/run/option-table';
import { createDecompositionSlice } from '../decomposition/decomposition-slice';
import { createDocumentsSlice } from '../documents/documents-slice';
import { createNoticesSlice } from '../notices/notices-slice';
import { createLayoutSlice } from '../workbench/layout-slice';
import { currentBounds, statusWord } from './run-report';
import { activeRun, backgroundRuns, createRunSlice, isActiveRunStale } from './run-slice';

const solvers = vi.hoisted(() => []);

vi.mock('../host/current', () => ({
  host: {
    startSolver(post) {
      const solver = { post, commands: [], closed: false };
      solvers.push(solver);
      return {
        send: (command) => solver.commands.push(command),
        close: () => (solver.closed = true),
      };
    },
  },
}));

vi.mock('../runs/run-source', () => ({ sourceOf: () => Promise.resolve(null) }));

function appWith(...ids) {
  const { getState } = createStore((set, get) => ({
    ...createDecompositionSlice(set, get),
    ...createDocumentsSlice(set, get),
    ...createLayoutSlice(set, get),
    ...createNoticesSlice(set, get),
    ...createRunSlice(set, get),
    documentBytes: (id) => Promise.resolve(`the text of ${id}`),
  }));
  for (const id of ids) {
    const buffer = { revision: () => 1 };
    getState().addDocument({ id, name: `${id}.wcsp`, buffer, version: 1, excerptOf: null });
  }
  return getState;
}

function findSolution(solver, cost) {
  const model = { name: 'm', variables: [{ name: 'x', size: 2 }], units: INTEGER_UNITS };
  const progress = { bound: 0, best: cost, nodes: 1, backtracks: 0, seconds: 1 };
  const events = [{ type: 'solution', cost, values: Int32Array.of(1), progress }];
  solver.post({ type: 'model', model });
  solver.post({ type: 'batch', events, log: [], memoryBytes: null });
}

const commandTypes = (solver) => solver.commands.map(({ type }) => type);
const timeLimit = OPTION_TABLE.find(({ key }) => key === 'timeLimit');

describe('the run slice', () => {
  beforeEach(() => {
    vi.useFakeTimers();
    solvers.length = 0;
  });
  afterEach(() => vi.useRealTimers());

  it('gives the solver the text and the options', async () => {
    const state = appWith('a');
    state().typeOption(timeLimit, '2.5');
    await state().startRun();
    expect(solvers[0].commands[0].request).toMatchObject({
      fileName: 'a.wcsp',
      bytes: 'the text of a',
      options: { timeLimit: 2.5 },
    });
  });

  it('does not run while a field of the form is invalid', async () => {
    const state = appWith('a');
    state().typeOption(timeLimit, 'soon');
    await state().startRun();
    expect([solvers.length, state().side.view]).toEqual([0, 'run']);
  });

  it('shows Stop at once, and within 0.2 s closes a solver that ignores it', async () => {
    const state = appWith('a');
    await state().startRun();
    state().stopRun();
    expect(statusWord(activeRun(state()))).toBe('Stopped');
    expect([commandTypes(solvers[0]), solvers[0].closed]).toEqual([['start', 'stop'], false]);
    findSolution(solvers[0], 7);
    vi.advanceTimersByTime(199);
    expect([solvers[0].closed, currentBounds(activeRun(state())).best]).toEqual([true, '7']);
  });

  it('honours Pause and Stop that come before the solver has started', async () => {
    const state = appWith('a');
    const stopped = state().startRun();
    state().stopRun();
    const paused = state().startRun();
    state().pauseRun();
    await Promise.all([stopped, paused]);
    expect(solvers.map(commandTypes)).toEqual([['start', 'pause']]);
  });

  it('ends the old solver, and only that, when a run follows a Stop at once', async () => {
    const state = appWith('a');
    await state().startRun();
    state().stopRun();
    await state().startRun();
    expect(solvers[0].closed).toBe(true);
    vi.runAllTimers();
    expect(solvers[1].closed).toBe(false);
  });

  it('keeps a run for each document, until it is discarded', async () => {
    const state = appWith('a', 'b');
    await state().startRun('a');
    await state().startRun('b');
    findSolution(solvers[0], 7);
    findSolution(solvers[1], 3);
    expect(currentBounds(activeRun(state())).best).toBe('3');
    expect(backgroundRuns(state()).map(({ id }) => id)).toEqual(['a']);
    state().discardRun('a');
    expect(solvers.map(({ closed }) => closed)).toEqual([true, false]);
    expect([...state().runs.keys()]).toEqual(['b']);
  });

  it('shows Problems for a model with errors', async () => {
    const state = appWith('a');
    await state().startRun();
    solvers[0].post({ type: 'invalid', diagnostics: [{ severity: 'error' }] });
    expect([statusWord(activeRun(state())), state().bottom.view]).toEqual(['Failed', 'problems']);
  });

  it('marks results after an edit, until it is undone', async () => {
    const state = appWith('a');
    await state().startRun();
    state().updateDocument('a', { version: 2, buffer: { revision: () => 2 } });
    expect(isActiveRunStale(state())).toBe(true);
    state().updateDocument('a', { version: 3, buffer: { revision: () => 1 } });
    expect(isActiveRunStale(state())).toBe(false);
  });
});

describe('a stride', () => {
  beforeEach(() => vi.useFakeTimers());
  afterEach(() => vi.useRealTimers());

  async function haltedApp() {
    const app = appWith('a');
    await app().startRun('a', { stride: 'node' });
    const solver = solvers.at(-1);
    solver.post({ type: 'halted', halt: { node: 0, reason: 'step' }, resumptions: 0 });
    return { app, solver };
  }

  it('shows as paused throughout if it is short', async () => {
    const { app, solver } = await haltedApp();
    app().resumeRun('node');
    expect(statusWord(activeRun(app()))).toBe('Paused');
    solver.post({ type: 'halted', halt: { node: 1, reason: 'step' }, resumptions: 1 });
    vi.runAllTimers();
    expect(activeRun(app())).toMatchObject({ phase: { kind: 'paused' }, pickedNode: 1 });
  });

  it('shows as running once it is long', async () => {
    const { app } = await haltedApp();
    app().resumeRun('subtree');
    vi.runAllTimers();
    expect(statusWord(activeRun(app()))).toBe('Running');
  });
});
