import { DECOMPOSITION_FORMATS } from '../../core/formats/decomposition/formats';
import type { Command } from '../commands/command';
import { hasDocument } from '../documents/documents-slice';
import { START_RUN } from '../run/run-commands';
import { selectionAt } from '../selection/selection-slice';
import type { AppState } from '../store/store';
import {
  chosenMethod,
  isShownCurrent,
  makeRoot,
  METHODS,
  setOptionByKey,
  solveAlongShown,
} from './cluster-actions';
import {
  currentEliminationStep,
  shownDecomposition,
  type DecompositionPage,
} from './decomposition-slice';
import { chooseAndImport, exportDecomposition } from './files';

export function canSolveAlongShown(state: AppState): boolean {
  return isShownCurrent(state) && START_RUN.enabled?.(state) === true;
}

function selectedCluster(state: AppState): number | null {
  const selection = selectionAt(state, shownDecomposition(state)?.version);
  return selection?.kind === 'cluster' ? selection.index : null;
}

function showPage(page: DecompositionPage, title: string): Command {
  return {
    id: `decomposition.show.${page}`,
    title,
    enabled: hasDocument,
    run(state) {
      state.showDecompositionPage(page);
      state.revealPicture('decomposition');
    },
  };
}

function stepBy(steps: number): Pick<Command, 'enabled' | 'run'> {
  return {
    enabled: (state) => currentEliminationStep(state) !== null,
    run: (state) => state.goToEliminationStep((currentEliminationStep(state)?.index ?? 0) + steps),
  };
}

export const DECOMPOSITION_COMMANDS: readonly Command[] = [
  showPage('tree', 'Show the Cluster Tree'),
  showPage('clusters', 'List the Clusters'),
  showPage('heuristics', 'Compare Elimination Orders'),
  showPage('elimination', 'Step Through the Elimination Order'),
  { id: 'decomposition.step.next', title: 'Next Elimination Step', keys: 'F7', ...stepBy(1) },
  {
    id: 'decomposition.step.previous',
    title: 'Previous Elimination Step',
    keys: 'Shift+F7',
    ...stepBy(-1),
  },
  {
    id: 'decomposition.root',
    title: 'Make the Selected Cluster the Root',
    enabled: (state) => selectedCluster(state) !== null,
    run(state) {
      const id = selectedCluster(state);
      if (id !== null) makeRoot(state, id);
    },
  },
  {
    id: 'decomposition.solve',
    title: 'Solve with This Decomposition',
    enabled: canSolveAlongShown,
    run: solveAlongShown,
  },
  ...METHODS.map(({ value, name }): Command => ({
    id: `decomposition.method.${value}`,
    title: `Search by ${name}`,
    checked: (state) => chosenMethod(state).value === value,
    run: (state) => setOptionByKey(state, 'decompositionMethod', value),
  })),
  {
    id: 'decomposition.file.import',
    title: 'Import Order or Decomposition…',
    enabled: hasDocument,
    run: chooseAndImport,
  },
  ...DECOMPOSITION_FORMATS.map((kind): Command => ({
    id: `decomposition.file.${kind.id}`,
    title: `Export Decomposition as .${kind.id}…`,
    enabled: isShownCurrent,
    run: (state) => exportDecomposition(state, kind),
  })),
];
