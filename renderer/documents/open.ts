import type { Entry } from '../host/host';
import { failureMessage } from '../notices/reason';
import { createDocument } from './create';
import type { DocumentId } from './document';
import { addRecent } from './recent';
import type { Workspace } from './workspace';

/** Shows the file's tab, reading the file if it has none. */
export async function openFile(workspace: Workspace, file: Entry): Promise<void> {
  const { documents, opening, activateDocument } = workspace.store.getState();
  if (opening.some(({ id }) => id === file.id)) return;
  const open = documents.find((document) => document.file?.id === file.id);
  if (open) activateDocument(open.id);
  else if (await loadFile(workspace, file, crypto.randomUUID())) await addRecent(workspace, file);
}

/** Reads a file into a new tab, or tells the user why not. */
export async function loadFile(
  workspace: Workspace,
  file: Entry,
  id: DocumentId,
): Promise<boolean> {
  const state = workspace.store.getState;
  state().setOpening([...state().opening, file]);
  try {
    const { text, ...decoded } = await workspace.codec.decode(await workspace.files.read(file.id));
    await createDocument(workspace, text, { id, name: file.name, file, ...decoded });
    return true;
  } catch (error) {
    state().notify('error', failureMessage('open', file.name, error));
    return false;
  } finally {
    state().setOpening(state().opening.filter((other) => other !== file));
  }
}
