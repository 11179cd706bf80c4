/** Follows what other programs do to the open files. */
import { failureMessage, reasonOf } from '../notices/reason';
import { DeferredJob } from '../store/deferred-job';
import { followKeys } from '../store/follow-keys';
import type { DecodedFile } from './codec';
import { createBufferFor } from './create';
import type { DocumentId } from './document';
import { documentById } from './documents-slice';
import type { Workspace } from './workspace';

/** Lets a program that writes in several steps get on. */
const CHECK_DELAY_MS = 100;

export function watchOpenFiles(workspace: Workspace): void {
  const { store, files } = workspace;
  const watch = followKeys((fileId) => {
    const check = new DeferredJob(
      async () => {
        const document = store.getState().documents.find(({ file }) => file?.id === fileId);
        if (document) await compareWithDisk(workspace, document.id);
      },
      (error) => store.getState().notify('error', reasonOf(error)),
    );
    return files.watch(fileId, () => check.request(CHECK_DELAY_MS));
  });
  store.subscribe(({ documents }, previous) => {
    if (documents !== previous.documents) watch(documents.flatMap(({ file }) => file?.id ?? []));
  });
}

/** Reloads a clean document whose file has changed, and marks a conflict on any other. */
export async function compareWithDisk(workspace: Workspace, id: DocumentId): Promise<void> {
  const { store, files, codec } = workspace;
  const before = documentById(store.getState(), id);
  if (!before?.file || before.fingerprint === null) return;
  const bytes = await files.read(before.file.id).catch(() => null);
  // A half-written archive does not decode. Its writer's next step brings another check.
  const decoded = bytes && (await codec.decode(bytes).catch(() => undefined));

  const document = documentById(store.getState(), id);
  const savedMeanwhile = document?.fingerprint !== before.fingerprint;
  if (!document || savedMeanwhile || decoded === undefined) return;
  const { updateDocument } = store.getState();
  if (decoded === null) updateDocument(id, { conflict: 'deleted' });
  else if (decoded.fingerprint === document.fingerprint) updateDocument(id, { conflict: null });
  else if (!document.dirty) await adopt(workspace, id, decoded);
  else updateDocument(id, { conflict: 'changed' });
}

/** Settles a conflict for the file, dropping the user's changes. */
export async function reloadFromDisk(workspace: Workspace, id: DocumentId): Promise<void> {
  const { store, files, codec } = workspace;
  const file = documentById(store.getState(), id)?.file;
  if (!file) return;
  try {
    await adopt(workspace, id, await codec.decode(await files.read(file.id)));
  } catch (error) {
    store.getState().notify('error', failureMessage('reload', file.name, error));
  }
}

/** Settles a conflict for the user's text, whatever else is written to the file before a save. */
export function keepOwnText({ store }: Workspace, id: DocumentId): void {
  store
    .getState()
    .updateDocument(id, { conflict: null, fingerprint: null, cleanRevision: null, dirty: true });
}

async function adopt(
  workspace: Workspace,
  id: DocumentId,
  { text, ...decoded }: DecodedFile,
): Promise<void> {
  const state = workspace.store.getState;
  const version = documentById(state(), id)?.version;
  const buffer = await createBufferFor(workspace, id, text);
  const document = documentById(state(), id);
  if (!document || document.version !== version) {
    // Closed or edited while a long text was taken in.
    buffer.dispose();
    state().updateDocument(id, { conflict: 'changed' });
    return;
  }
  state().updateDocument(id, {
    ...decoded,
    buffer,
    conflict: null,
    cleanRevision: buffer.revision(),
    dirty: false,
    version: document.version + 1,
  });
  document.buffer.dispose();
}
