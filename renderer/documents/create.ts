import type { FormatId } from '../../core/formats/formats';
import type { DocumentId, ModelDocument, TextBuffer } from './document';
import { documentById } from './documents-slice';
import { PLAIN_FORM } from './file-form';
import { TEMPLATES } from './templates';
import type { Workspace } from './workspace';

type DocumentSeed = Pick<ModelDocument, 'name'> &
  Partial<Pick<ModelDocument, 'id' | 'file' | 'form' | 'fingerprint' | 'excerptOf' | 'dirty'>>;

/** A buffer whose edits show in the document's version and dirty flag. */
export async function createBufferFor(
  { store, createBuffer }: Workspace,
  id: DocumentId,
  text: string,
): Promise<TextBuffer> {
  const buffer = await createBuffer(text);
  buffer.onEdit(() => {
    const document = documentById(store.getState(), id);
    if (!document) return;
    store.getState().updateDocument(id, {
      version: document.version + 1,
      dirty: buffer.revision() !== document.cleanRevision,
    });
  });
  return buffer;
}

/** Gives a text a tab, and makes it the active one. */
export async function createDocument(
  workspace: Workspace,
  text: string,
  { id = crypto.randomUUID(), dirty = false, ...seed }: DocumentSeed,
): Promise<void> {
  const buffer = await createBufferFor(workspace, id, text);
  workspace.store.getState().addDocument({
    id,
    file: null,
    form: PLAIN_FORM,
    fingerprint: null,
    conflict: null,
    buffer,
    excerptOf: null,
    version: 1,
    cleanRevision: dirty ? null : buffer.revision(),
    dirty,
    analysis: null,
    ...seed,
  });
}

export function newDocument(workspace: Workspace, format: FormatId): Promise<void> {
  const taken = new Set(workspace.store.getState().documents.map(({ name }) => name));
  let number = 1;
  while (taken.has(`untitled-${number}.${format}`)) number++;
  return createDocument(workspace, TEMPLATES[format], { name: `untitled-${number}.${format}` });
}
