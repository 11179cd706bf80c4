/** Has decompositions computed, and puts them in the store. */
import type { DocumentId, ModelDocument } from '../documents/document';
import { activeDocument } from '../documents/documents-slice';
import { reasonOf } from '../notices/reason';
import { useStore, type AppState } from '../store/store';
import { comparer, decomposer } from './current-decomposers';
import { activeDecomposition, decompositionOf, type Outcome } from './decomposition-slice';
import { recipeOf } from './recipe';
import { clusterSelection, type ShownDecomposition } from './shown-decomposition';

let underWay: { readonly id: DocumentId; readonly controller: AbortController } | null = null;

export function activeRecipe(state: AppState): string {
  return recipeOf(state.runOptions, activeDecomposition(state).imported);
}

/** Brings the active document's decomposition up to its text and the options, unless it is. */
export async function refreshDecomposition(): Promise<void> {
  const state = useStore.getState();
  const document = activeDocument(state);
  if (!document || document.analysis?.version !== document.version) return;
  const { attempt, imported } = activeDecomposition(state);
  const wanted = { version: document.version, recipe: activeRecipe(state) };
  if (attempt?.version === wanted.version && attempt.recipe === wanted.recipe) return;

  withdrawDecomposition();
  const controller = new AbortController();
  underWay = { id: document.id, controller };
  const report = (outcome: Outcome): void =>
    state.updateDecomposition(document.id, { attempt: { ...wanted, outcome } });
  report({ kind: 'computing' });
  try {
    const shown = await decomposer.ask(
      document,
      (service) => service.decompose(document.id, state.runOptions, imported),
      controller.signal,
    );
    if (controller.signal.aborted) return;
    if (shown) show(document, shown);
    report({ kind: 'done' });
  } catch (error) {
    report({ kind: 'failed', reason: reasonOf(error) });
  } finally {
    if (underWay?.controller === controller) underWay = null;
  }
}

/** Ends the computation under way. The next view that needs it starts it again. */
export function withdrawDecomposition(): void {
  if (!underWay) return;
  underWay.controller.abort();
  useStore.getState().updateDecomposition(underWay.id, { attempt: null });
  underWay = null;
}

/** Ends the computation under way until the text or an option changes, or the user retries. */
export function cancelDecomposition(state: AppState): void {
  const { attempt } = activeDecomposition(state);
  if (!attempt || underWay?.id !== state.activeDocumentId) return;
  underWay.controller.abort();
  state.updateDecomposition(underWay.id, {
    attempt: { ...attempt, outcome: { kind: 'cancelled' } },
  });
  underWay = null;
}

export function retryDecomposition(state: AppState): Promise<void> {
  if (state.activeDocumentId) state.updateDecomposition(state.activeDocumentId, { attempt: null });
  return refreshDecomposition();
}

/** A selected cluster stays selected only if the new tree has it too, under the same number. */
function show({ id }: ModelDocument, shown: ShownDecomposition): void {
  const state = useStore.getState();
  const before = decompositionOf(state, id).shown;
  if (before?.version === shown.version && before.recipe === shown.recipe) return;
  const selected = state.selections.get(id);
  if (selected?.selection.kind === 'cluster') {
    const { index, variables } = selected.selection;
    const selection = index < shown.figures.clusterCount ? clusterSelection(shown, index) : null;
    const isSame = selection?.variables.join() === variables.join();
    state.setSelected(id, isSame ? { ...selected, selection, version: shown.version } : null);
  }
  state.updateDecomposition(id, { shown, elimination: null });
}

useStore.subscribe(({ documents, decompositions, discardDecomposition }, previous) => {
  if (documents.length >= previous.documents.length) return;
  const isClosed = (id: DocumentId): boolean => !documents.some((open) => open.id === id);
  if (underWay && isClosed(underWay.id)) withdrawDecomposition();
  for (const id of decompositions.keys()) if (isClosed(id)) discardDecomposition(id);
  // A worker that has died holds nothing any more.
  void Promise.allSettled([decomposer, comparer].map((each) => each.forgetAllBut(documents)));
});
