import type { Command } from '../commands/command';
import { copySolution, exportSolutions } from '../solutions/export-solutions';
import type { AppState } from '../store/store';
import { activeRun } from './run-slice';
import { isLive, solutionCount } from './run-state';

function isSolving(state: AppState): boolean {
  const run = activeRun(state);
  return run !== undefined && isLive(run);
}

function hasSolution(state: AppState): boolean {
  const run = activeRun(state);
  return run !== undefined && solutionCount(run) > 0;
}

export const START_RUN: Command = {
  id: 'run.start',
  title: 'Run',
  keys: 'F5',
  enabled: (state) => state.activeDocumentId !== null && !isSolving(state),
  run: (state) => state.startRun(),
};

export const PAUSE_RUN: Command = {
  id: 'run.pause',
  title: 'Pause',
  keys: 'F6',
  enabled: (state) => activeRun(state)?.phase.kind === 'running',
  run: (state) => state.pauseRun(),
};

export const RESUME_RUN: Command = {
  id: 'run.resume',
  title: 'Resume',
  keys: 'F5',
  enabled: (state) => activeRun(state)?.phase.kind === 'paused',
  run: (state) => state.resumeRun(),
};

export const STOP_RUN: Command = {
  id: 'run.stop',
  title: 'Stop',
  keys: 'Shift+F5',
  enabled: isSolving,
  run: (state) => state.stopRun(),
};

export const RUN_COMMANDS: readonly Command[] = [
  START_RUN,
  PAUSE_RUN,
  RESUME_RUN,
  STOP_RUN,
  {
    id: 'run.export-solution',
    title: 'Export Solution…',
    keys: 'CmdOrCtrl+E',
    enabled: hasSolution,
    run: (state) => exportSolutions(state, 'chosen', 'sol'),
  },
  {
    id: 'run.export-all-solutions',
    title: 'Export All Solutions…',
    enabled: hasSolution,
    run: (state) => exportSolutions(state, 'all', 'csv'),
  },
  {
    id: 'run.copy-solution',
    title: 'Copy Solution',
    enabled: hasSolution,
    run: (state) => copySolution(state, 'indices'),
  },
];
