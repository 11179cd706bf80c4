import { transfer } from 'comlink';
import { recipeOf } from '../../decomposition/recipe';
import { createDocument } from '../../documents/create';
import { workspace } from '../../documents/current-workspace';
import type { DocumentId } from '../../documents/document';
import { documentById } from '../../documents/documents-slice';
import { fingerprintOf } from '../../documents/fingerprint';
import { addRecent } from '../../documents/recent';
import type { Entry } from '../../host/host';
import { failureMessage } from '../../notices/reason';
import { isLive } from '../../run/run-state';
import { useStore, type AppState } from '../../store/store';
import { sourceOf } from '../run-source';
import { fromSavedRun } from './run-conversion';
import { inRunWorker } from './run-job';
import type { OpenedRun } from './run-service';

/** Runs that the app starts count up from 1, and those that it opens count down. */
let lastId = 0;

/** Shows a saved run in a tab that holds its model. Failures are shown, not thrown. */
export async function openRun(state: AppState, file: Entry): Promise<void> {
  try {
    const bytes = await workspace.files.read(file.id);
    const opened = await inRunWorker(`Opening ${file.name}…`, (service) =>
      service.unpack(transfer(bytes, [bytes.buffer])),
    );
    if (!opened) return;
    await attach(opened, file.name);
    state.revealSideView('runs');
    await addRecent(workspace, file);
  } catch (error) {
    state.notify('error', failureMessage('open', file.name, error));
  }
}

async function attach({ saved, model, cover }: OpenedRun, runName: string): Promise<void> {
  const { fileName, options, decomposition } = saved;
  const { text, form, excerptOf } = await workspace.codec.decode(saved.text);
  const bytes = new Uint8Array(await (excerptOf ?? new Blob([text])).arrayBuffer());
  const source = await sourceOf(bytes, decomposition ?? undefined);
  const imported = cover && { id: crypto.randomUUID(), name: `${runName}.cov`, bytes: cover };
  const recipe = decomposition && recipeOf(options, imported);
  const origin = { id: --lastId, fileName, options, recipe, version: 0, revision: 0 };
  const run = await fromSavedRun(saved, model, origin);

  // A decomposition that comes with the run must not displace one that the user imported.
  let id = imported ? undefined : await findTab(fileName, source.fingerprint);
  if (id === undefined) {
    id = crypto.randomUUID();
    await createDocument(workspace, text, { id, name: fileName, form, excerptOf });
  }
  const state = useStore.getState();
  const document = documentById(state, id);
  if (!document) return;
  if (imported) state.updateDecomposition(id, { imported });
  const { version, buffer } = document;
  state.attachRun(id, { ...run, source, version, revision: buffer.revision() }, runName);
}

/** One that holds this very model, and is not being solved. */
async function findTab(fileName: string, fingerprint: string): Promise<DocumentId | undefined> {
  const state = useStore.getState;
  for (const { id, name, version } of state().documents) {
    if (name !== fileName || !documentById(state(), id)) continue;
    const isSame = fingerprint === (await fingerprintOf(await state().documentBytes(id)));
    const run = state().runs.get(id);
    const isIdle = documentById(state(), id)?.version === version && !(run && isLive(run));
    if (isSame && isIdle) return id;
  }
  return undefined;
}
