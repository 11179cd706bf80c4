import type { Command } from '../commands/command';
import { IS_MAC } from '../commands/keys';
import { activeDiagnostics, hasDocument, isEditable } from '../documents/documents-slice';
import { neighbouringProblem } from '../problems/neighbouring-problem';
import { activeSelected } from '../selection/selection-slice';
import { codeEditor } from './current-editor';
import { selectAll, stepHistory } from './focused-text';

function inEditor(action: string): Pick<Command, 'enabled' | 'run'> {
  return { enabled: hasDocument, run: () => codeEditor().trigger(action) };
}

function goToProblem(step: 1 | -1): Pick<Command, 'enabled' | 'run'> {
  return {
    enabled: (state) => activeDiagnostics(state).length > 0,
    run(state) {
      const problem = neighbouringProblem(activeDiagnostics(state), state.cursor, step);
      if (!problem || !state.activeDocumentId) return;
      state.revealPanel('problems');
      state.revealSource(state.activeDocumentId, problem);
    },
  };
}

export const EDIT_COMMANDS: readonly Command[] = [
  { id: 'edit.undo', title: 'Undo', keys: 'CmdOrCtrl+Z', run: () => stepHistory('undo') },
  {
    id: 'edit.redo',
    title: 'Redo',
    keys: 'CmdOrCtrl+Shift+Z',
    run: () => stepHistory('redo'),
  },
  {
    id: 'edit.selectAll',
    title: 'Select All',
    keys: 'CmdOrCtrl+A',
    run: selectAll,
  },
  { id: 'edit.find', title: 'Find', keys: 'CmdOrCtrl+F', ...inEditor('actions.find') },
  {
    id: 'edit.replace',
    title: 'Replace',
    keys: IS_MAC ? 'Cmd+Alt+F' : 'Ctrl+H',
    ...inEditor('editor.action.startFindReplaceAction'),
    enabled: isEditable,
  },
  {
    id: 'edit.comment',
    title: 'Toggle Line Comment',
    keys: 'CmdOrCtrl+/',
    ...inEditor('editor.action.commentLine'),
    enabled: isEditable,
  },
  { id: 'go.line', title: 'Go to Line…', keys: 'Ctrl+G', ...inEditor('editor.action.gotoLine') },
  { id: 'go.nextProblem', title: 'Next Problem', keys: 'F8', ...goToProblem(1) },
  { id: 'go.previousProblem', title: 'Previous Problem', keys: 'Shift+F8', ...goToProblem(-1) },
  {
    id: 'go.editor',
    title: 'Focus the Editor',
    keys: 'CmdOrCtrl+1',
    enabled: hasDocument,
    run: () => codeEditor().bringForward(),
  },
  {
    id: 'go.clearSelection',
    title: 'Clear the Selection',
    keys: 'CmdOrCtrl+Shift+A',
    enabled: (state) => activeSelected(state) !== undefined,
    run: (state) => state.select(null),
  },
];
