import type { Entry } from '../host/host';
import { reasonOf } from '../notices/reason';
import type { Workspace } from './workspace';

export async function loadRecent({ files, store }: Workspace): Promise<void> {
  store.getState().setRecentFiles(await files.recent());
}

/** Never rejects: the file itself was opened or saved all the same. */
export async function addRecent(workspace: Workspace, entry: Entry): Promise<void> {
  try {
    await workspace.files.addRecent(entry.id);
    await loadRecent(workspace);
  } catch (error) {
    workspace.store
      .getState()
      .notify('warning', `Could not update the recent files: ${reasonOf(error)}`);
  }
}

export async function clearRecent(workspace: Workspace): Promise<void> {
  await workspace.files.clearRecent();
  await loadRecent(workspace);
}
