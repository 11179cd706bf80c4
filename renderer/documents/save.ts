/** Each function resolves to whether the document was saved. A failure is shown, and changes nothing. */
import { formatOf } from '../../core/formats/formats';
import type { Entry } from '../host/host';
import { failureMessage } from '../notices/reason';
import { isUnsaved, type DocumentId } from './document';
import { documentById } from './documents-slice';
import { MODEL_FILTERS } from './file-filters';
import { formForName } from './file-form';
import { addRecent } from './recent';
import { textBlob } from './text-blob';
import type { Workspace } from './workspace';

export async function saveDocument(workspace: Workspace, id: DocumentId): Promise<boolean> {
  const state = workspace.store.getState();
  const document = documentById(state, id);
  if (!document?.file) return saveDocumentAs(workspace, id);
  if (!isUnsaved(document)) return true;
  if (document.conflict === 'changed') {
    const answer = await state.ask({
      title: `Overwrite ${document.name}?`,
      detail: 'Another program has changed the file. Saving replaces its changes with your text.',
      answers: ['Overwrite'],
    });
    if (!answer) return false;
  }
  return write(workspace, id, document.file);
}

export async function saveDocumentAs(workspace: Workspace, id: DocumentId): Promise<boolean> {
  const state = workspace.store.getState;
  const document = documentById(state(), id);
  if (!document) return false;
  const file = await workspace.files.chooseDestination(document.name, MODEL_FILTERS);
  if (!file) return false;
  const replaced = state().documents.find((other) => other.id !== id && other.file?.id === file.id);
  if (replaced?.dirty) {
    state().notify(
      'error',
      `${file.name} has unsaved changes in another tab. Close it, or choose another name.`,
    );
    return false;
  }
  if (!(await write(workspace, id, file))) return false;
  if (replaced) state().removeDocument(replaced.id);
  replaced?.buffer.dispose();
  await addRecent(workspace, file);
  return true;
}

async function write(
  { store, codec, files }: Workspace,
  id: DocumentId,
  file: Entry,
): Promise<boolean> {
  const document = documentById(store.getState(), id);
  if (!document || document.excerptOf) return false;
  const { buffer } = document;
  const form =
    file.id === document.file?.id ? document.form : formForName(document.form, file.name);
  buffer.checkpoint();
  const cleanRevision = buffer.revision();
  let encoded = false;
  try {
    const { bytes, fingerprint } = await codec.encode(await textBlob(buffer), form);
    encoded = true;
    await files.write(file.id, bytes);
    const current = documentById(store.getState(), id);
    if (!current) return true;
    store.getState().updateDocument(id, {
      name: file.name,
      file,
      form,
      fingerprint,
      conflict: null,
      cleanRevision,
      // The user may have typed on during the write.
      dirty: buffer.revision() !== cleanRevision,
      version: current.version + (formatOf(file.name) === formatOf(current.name) ? 0 : 1),
    });
    return true;
  } catch (error) {
    const advice =
      encoded || form.packing.encoding === 'utf-8'
        ? ''
        : ' (File > Convert to UTF-8 lifts this limit)';
    store.getState().notify('error', failureMessage('save', file.name, error) + advice);
    return false;
  }
}
