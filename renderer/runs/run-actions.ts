/** What can be done with a run: from its row in the history, or as a command on the one shown. */
import type { Run } from '../run/run-state';
import type { AppState } from '../store/store';
import { exportBounds, exportCpviz, saveRun } from './files/write-run';

export interface RunAction {
  readonly id: string;
  readonly title: string;
  readonly suits: (run: Run) => boolean;
  readonly run: (state: AppState, run: Run) => unknown;
}

const hasResults = ({ results }: Run): boolean => results !== null;
const hasTree = ({ results }: Run): boolean => (results?.trace.count ?? 0) > 0;

export const RUN_ACTIONS: readonly RunAction[] = [
  { id: 'file.save', title: 'Save Run…', suits: hasResults, run: saveRun },
  {
    id: 'export.bounds',
    title: 'Export Bounds as CSV…',
    suits: ({ progress }) => progress !== null,
    run: exportBounds,
  },
  {
    id: 'export.cpviz-tree',
    title: 'Export CPViz Tree…',
    suits: hasTree,
    run: (state, run) => exportCpviz(state, run, 'tree'),
  },
  {
    id: 'export.cpviz-states',
    title: 'Export CPViz States…',
    suits: hasTree,
    run: (state, run) => exportCpviz(state, run, 'states'),
  },
  {
    id: 'history.options',
    title: 'Use This Run’s Options',
    suits: () => true,
    run: (state, { options }) => state.setRunOptions({ ...options, restrictions: null }),
  },
  {
    id: 'history.remove',
    title: 'Remove Run',
    suits: () => true,
    run: (state, { id }) => state.removeRun(id),
  },
];
