import { isEnabled, type Command } from '../commands/command';
import { hasDocument } from '../documents/documents-slice';
import { START_RUN } from '../run/run-commands';
import { activeRun } from '../run/run-slice';
import type { AppState } from '../store/store';
import { reverted } from './draft';
import {
  chooseAndLoadSolution,
  editChosenSolution,
  exportDraft,
  solveFromHere,
} from './what-if-actions';
import { activeWhatIf } from './what-if-slice';

function isRestricted(state: AppState): boolean {
  return activeWhatIf(state).restrictions.length > 0;
}

function hasDraft(state: AppState): boolean {
  return activeWhatIf(state).draft !== null;
}

export const SOLVE_FROM_HERE: Command = {
  id: 'what-if.solve',
  title: 'Solve from Here',
  keys: 'CmdOrCtrl+F5',
  enabled: (state) => isRestricted(state) && isEnabled(START_RUN, state),
  run: solveFromHere,
};

export const CLEAR_RESTRICTIONS: Command = {
  id: 'what-if.clear',
  title: 'Clear Restrictions',
  enabled: isRestricted,
  run: ({ activeDocumentId: id, setRestrictions }) => id !== null && setRestrictions(id, []),
};

export const EDIT_SOLUTION: Command = {
  id: 'what-if.edit',
  title: 'Edit Solution',
  enabled: (state) => Boolean(activeRun(state)?.results?.solutions.count),
  run: editChosenSolution,
};

export const LOAD_SOLUTION: Command = {
  id: 'what-if.load',
  title: 'Load Solution…',
  enabled: hasDocument,
  run: chooseAndLoadSolution,
};

export const REVERT_DRAFT: Command = {
  id: 'what-if.revert',
  title: 'Revert Edited Solution',
  enabled(state) {
    const { draft } = activeWhatIf(state);
    return draft !== null && draft.values !== draft.original;
  },
  run(state) {
    const { draft } = activeWhatIf(state);
    if (state.activeDocumentId !== null && draft) {
      state.setDraft(state.activeDocumentId, reverted(draft));
    }
  },
};

export const EXPORT_DRAFT: Command = {
  id: 'what-if.export',
  title: 'Export Edited Solution…',
  enabled: hasDraft,
  run: exportDraft,
};

export const DISCARD_DRAFT: Command = {
  id: 'what-if.discard',
  title: 'Discard Edited Solution',
  enabled: hasDraft,
  run: ({ activeDocumentId: id, setDraft }) => id !== null && setDraft(id, null),
};

export const WHAT_IF_COMMANDS: readonly Command[] = [
  { id: 'show.what-if', title: 'What If', run: (state) => state.revealWhatIf(state.whatIfPage) },
  {
    id: 'what-if.restrict',
    title: 'Fix or Forbid a Value…',
    enabled: hasDocument,
    run: (state) => state.revealWhatIf('restrictions'),
  },
  SOLVE_FROM_HERE,
  CLEAR_RESTRICTIONS,
  EDIT_SOLUTION,
  LOAD_SOLUTION,
  REVERT_DRAFT,
  EXPORT_DRAFT,
  DISCARD_DRAFT,
];
