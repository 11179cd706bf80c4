/** Carries each selection over to the next valid version of its document, by name, or drops it. */
import type { StoreApi } from 'zustand';
import type { Identity } from '../../core/model/identity';
import type { ModelClient } from '../analysis/model-client';
import type { ModelService } from '../analysis/model-service';
import type { DocumentId } from '../documents/document';
import { documentById, type DocumentsSlice } from '../documents/documents-slice';
import { isPart } from './selection';
import type { Selected, SelectionSlice } from './selection-slice';

type Store = Pick<StoreApi<SelectionSlice & DocumentsSlice>, 'getState' | 'subscribe'>;

export function keepSelectionsThroughEdits(store: Store, models: ModelClient<ModelService>): void {
  const identities = new WeakMap<Selected, Promise<Identity | null>>();
  const moving = new WeakSet<Selected>();

  /** A cluster goes with its decomposition, and a group with what was proved of it. */
  async function identify(
    id: DocumentId,
    { selection, version }: Selected,
  ): Promise<Identity | null> {
    if (!isPart(selection)) return null;
    return models.askHeld((service) => service.identify(id, version, selection)).catch(() => null);
  }

  async function move(id: DocumentId, selected: Selected): Promise<void> {
    const identity = await identities.get(selected);
    const document = documentById(store.getState(), id);
    const found =
      identity && document
        ? await models.ask(document, (service) => service.locate(id, identity)).catch(() => null)
        : null;
    const { selections, setSelected } = store.getState();
    if (selections.get(id) === selected) setSelected(id, found && { ...found, origin: 'edit' });
  }

  store.subscribe((state, previous) => {
    if (state.selections === previous.selections && state.documents === previous.documents) return;
    for (const [id, selected] of state.selections) {
      // At once, while the worker still has the version that was selected in.
      if (!identities.has(selected)) identities.set(selected, identify(id, selected));
      const document = documentById(state, id);
      const isBehind = document?.analysis?.size && document.analysis.version > selected.version;
      if ((document && !isBehind) || moving.has(selected)) continue;
      moving.add(selected);
      void move(id, selected);
    }
  });
}
