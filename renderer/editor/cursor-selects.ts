/** The cursor selects the variable or function that it is in. */
import { models } from '../analysis/current-models';
import { activeDocument } from '../documents/documents-slice';
import { activeSelected } from '../selection/selection-slice';
import { DeferredJob } from '../store/deferred-job';
import { useStore } from '../store/store';
import type { editor } from './monaco';

/** The source to give Monaco for a move of the cursor that must leave the selection alone. */
export const REVEAL = 'reveal';

const NOT_THE_USER = [REVEAL, 'restoreState', 'model'];

/** A held arrow key does not select all that it passes. */
const REST_MS = 60;

export function selectUnderCursor(view: editor.IStandaloneCodeEditor): void {
  /** The user's last move, until it has selected or something else has. */
  let pending: { line: number; column: number } | null = null;

  async function select(): Promise<void> {
    const cursor = pending;
    const document = activeDocument(useStore.getState());
    if (!cursor || !document?.analysis?.size) return;
    const { id, version, analysis } = document;
    if (analysis.version !== version) return;
    const part = await models.ask(document, (service) => service.partAt(id, version, cursor));
    if (pending !== cursor) return;
    pending = null;

    const state = useStore.getState();
    const { selection, origin } = activeSelected(state) ?? {};
    if (part ? part.kind === selection?.kind && part.index === selection.index : !selection) return;
    // A click on blank text does not undo what was chosen in another view.
    if (part || origin === 'editor' || origin === 'edit')
      state.select(part, { version, origin: 'editor' });
  }

  // If the worker fails, the analysis reports it.
  const job = new DeferredJob(select, () => undefined);
  view.onDidChangeCursorPosition(({ position, source }) => {
    pending = NOT_THE_USER.includes(source)
      ? null
      : { line: position.lineNumber, column: position.column };
    job.postpone(REST_MS);
  });
  view.onDidChangeModel(() => (pending = null));
  useStore.subscribe((state, previous) => {
    const selected = activeSelected(state);
    if (selected && selected !== activeSelected(previous) && selected.origin !== 'edit')
      pending = null;
    if (pending && activeDocument(state)?.analysis !== activeDocument(previous)?.analysis)
      job.request(0);
  });
}
