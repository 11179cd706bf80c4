/** How the pictures change the selection and the focus. */
import { isPart, type Part, type Selection } from '../selection/selection';
import { activeSelected, selectionAt } from '../selection/selection-slice';
import { useStore } from '../store/store';
import { graphs } from './current-graphs';
import type { Subject } from './graph-service';
import { activeExploration } from './graph-slice';

const POINTER = 'graph';

/** Selects the first of these parts or, if one of them is selected, the one after it. */
export function selectInTurn({ version }: Subject, parts: readonly Part[]): void {
  const state = useStore.getState();
  const current = selectionAt(state, version);
  const at = parts.findIndex(
    ({ kind, index }) => current?.kind === kind && current.index === index,
  );
  selectByPointer(version, parts.at((at + 1) % parts.length) ?? null);
}

export function selectByPointer(version: number, selection: Selection | null): void {
  useStore.getState().select(selection, { version, origin: POINTER });
}

/** Not if the user has just pointed at it, or if it has merely outlasted an edit. */
export function isSelectionToReveal(): boolean {
  const origin = activeSelected(useStore.getState())?.origin;
  return origin !== POINTER && origin !== 'edit';
}

/** Selects the variable before or after the selected one, among these. */
export function stepThrough({ version }: Subject, variables: Int32Array, by: 1 | -1): void {
  const state = useStore.getState();
  const current = selectionAt(state, version);
  const at = current?.kind === 'variable' ? variables.indexOf(current.index) : -1;
  const index = variables.at(at < 0 ? Math.min(by, 0) : (at + by) % variables.length);
  if (index !== undefined) state.select({ kind: 'variable', index }, { version });
}

export async function focusOnSelection({ id, version }: Subject): Promise<void> {
  const selection = selectionAt(useStore.getState(), version);
  if (!selection) return;
  const variables = await graphs.askHeld((service) =>
    service.variablesOf({ id, version }, selection),
  );
  const state = useStore.getState();
  if (variables.length === 0 || state.activeDocumentId !== id) return;
  const steps = isPart(selection) ? (activeExploration(state).focus?.steps ?? 1) : 0;
  state.explore({ focus: { names: variables.map(({ name }) => name), steps } });
}
