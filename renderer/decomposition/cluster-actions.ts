/** What the user can do with the active document's decomposition. */
import { OPTION_TABLE, type OptionKey, type OptionValue } from '../../core/run/option-table';
import { activeDocument } from '../documents/documents-slice';
import type { AppState } from '../store/store';
import { activeRecipe } from './compute';
import { shownDecomposition } from './decomposition-slice';
import { clusterSelection } from './shown-decomposition';

/** The values of -B that search along a decomposition. */
export const METHODS = [
  { value: 1, name: 'BTD' },
  { value: 2, name: 'RDS-BTD' },
  { value: 3, name: 'Russian dolls' },
] as const;

export function setOptionByKey(state: AppState, key: OptionKey, value: OptionValue): void {
  for (const row of OPTION_TABLE) if (row.key === key) state.setOption(row, value);
}

export function selectCluster(state: AppState, id: number | null): void {
  const shown = shownDecomposition(state);
  if (!shown) return;
  const selection = id === null ? null : clusterSelection(shown, id);
  state.select(selection, { version: shown.version, origin: 'decomposition' });
}

export function makeRoot(state: AppState, id: number): void {
  setOptionByKey(state, 'rootCluster', id);
}

/** In place of any imported file. The number of a chosen root would mean another cluster. */
export function chooseOrdering(state: AppState, ordering: number | null): void {
  setOptionByKey(state, 'rootCluster', null);
  setOptionByKey(state, 'ordering', ordering);
  forgetImport(state);
}

export function forgetImport({ activeDocumentId, updateDecomposition }: AppState): void {
  if (activeDocumentId) updateDecomposition(activeDocumentId, { imported: null, refusal: null });
}

/** Whether what is on screen is of the text and the options as they now stand. */
export function isShownCurrent(state: AppState): boolean {
  const shown = shownDecomposition(state);
  return shown?.recipe === activeRecipe(state) && shown.version === activeDocument(state)?.version;
}

/** BTD, unless the run options name another. */
export function chosenMethod({ runOptions }: AppState): (typeof METHODS)[number] {
  return METHODS.find(({ value }) => value === runOptions.decompositionMethod) ?? METHODS[0];
}

/** The method becomes a run option, so that the command line says what was run. */
export function solveAlongShown(state: AppState): Promise<void> {
  setOptionByKey(state, 'decompositionMethod', chosenMethod(state).value);
  return state.startRun();
}
