import { NO_BREAKPOINTS } from '../../core/run/breakpoints';
import type { Stride } from '../../core/run/debugger';
import type { Command } from '../commands/command';
import { hasDocument } from '../documents/documents-slice';
import { codeEditor } from '../editor/current-editor';
import { activeRun } from '../run/run-slice';
import { isLive, type RunPhase } from '../run/run-state';
import type { AppState } from '../store/store';
import { activeBreakpoints, hasAny } from './breakpoints-slice';
import { selectedPart, toggleAtCursor, toggleOnPart } from './toggling';

function phaseOf(state: AppState): RunPhase['kind'] | undefined {
  return activeRun(state)?.phase.kind;
}

/** Starts a run if none is under way. */
async function advance(state: AppState, stride: Stride): Promise<void> {
  const run = activeRun(state);
  if (!run || !isLive(run)) return state.startRun(undefined, { stride });
  state.pauseRun();
  state.resumeRun(stride);
}

export const STEP_NODE: Command = {
  id: 'debug.step.node',
  title: 'Step',
  keys: 'F11',
  enabled: hasDocument,
  run: (state) => (phaseOf(state) === 'running' ? state.pauseRun() : advance(state, 'node')),
};

export const STEP_OVER: Command = {
  id: 'debug.step.subtree',
  title: 'Step Over the Subtree',
  keys: 'F10',
  enabled: (state) => phaseOf(state) === 'paused',
  run: (state) => state.resumeRun('subtree'),
};

export const NEXT_SOLUTION: Command = {
  id: 'debug.step.solution',
  title: 'Run to the Next Solution',
  keys: 'Shift+F11',
  enabled: hasDocument,
  run: (state) => advance(state, 'solution'),
};

export const DEBUG_COMMANDS: readonly Command[] = [
  STEP_NODE,
  STEP_OVER,
  NEXT_SOLUTION,
  {
    id: 'debug.break.toggle',
    title: 'Toggle Breakpoint',
    keys: 'F9',
    enabled: hasDocument,
    run(state) {
      const part = codeEditor().hasFocus() ? null : selectedPart(state);
      return part ? toggleOnPart(state, part) : toggleAtCursor(state);
    },
  },
  {
    id: 'debug.break.solution',
    title: 'Break on Each Solution',
    enabled: hasDocument,
    checked: (state) => activeBreakpoints(state).solution,
    run(state) {
      const { activeDocumentId: id } = state;
      if (id) state.changeBreakpoints(id, { solution: !activeBreakpoints(state).solution });
    },
  },
  {
    id: 'debug.break.clear',
    title: 'Remove All Breakpoints',
    enabled: (state) => hasAny(activeBreakpoints(state)),
    run: ({ activeDocumentId: id, changeBreakpoints }) =>
      id && changeBreakpoints(id, NO_BREAKPOINTS),
  },
];
