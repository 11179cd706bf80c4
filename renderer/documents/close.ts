import { isUnsaved, type DocumentId } from './document';
import { documentById } from './documents-slice';
import { saveDocument } from './save';
import type { Workspace } from './workspace';

/** Asks first if there are unsaved changes. Resolves to whether the tab is gone. */
export async function closeDocument(workspace: Workspace, id: DocumentId): Promise<boolean> {
  const state = workspace.store.getState();
  const document = documentById(state, id);
  if (!document) return true;
  if (isUnsaved(document)) {
    state.activateDocument(id);
    const answer = await state.ask({
      title: `Save the changes to ${document.name}?`,
      detail: 'They will be lost if you close it without saving.',
      answers: ['Save', 'Don’t Save'],
    });
    if (answer === null) return false;
    if (answer === 'Save') {
      const saved = await saveDocument(workspace, id);
      const editedMeanwhile = documentById(workspace.store.getState(), id)?.dirty;
      if (!saved || editedMeanwhile) return false;
    }
  }
  state.removeDocument(id);
  document.buffer.dispose();
  return true;
}

export async function closeAllDocuments(workspace: Workspace): Promise<void> {
  for (const { id } of workspace.store.getState().documents) {
    if (!(await closeDocument(workspace, id))) return;
  }
}
