/** Brings back the tabs of the last start, and keeps them for the next. */
import * as z from 'zod/mini';
import { reasonOf } from '../notices/reason';
import { persist } from '../store/persistence';
import { listBackups } from './backup-storage';
import { Backups } from './backups';
import { ENTRY } from './entry-schema';
import { loadFile } from './open';
import type { Workspace } from './workspace';

const TABS = z.object({
  tabs: z.array(z.object({ id: z.string(), file: z.nullable(ENTRY) })),
  activeId: z.nullable(z.string()),
});

/** Resolves to a function that stores at once whatever is not yet stored. */
export async function resumeSession(workspace: Workspace): Promise<() => Promise<void>> {
  const { store, storage } = workspace;
  const warn = (error: unknown): void =>
    store.getState().notify('warning', `Could not keep the open tabs: ${reasonOf(error)}`);
  const backups = new Backups(workspace);
  const backedUp = new Set((await listBackups(storage).catch(warn)) ?? []);

  const flushTabs = await persist(
    store,
    storage,
    {
      key: 'tabs',
      version: 1,
      schema: TABS,
      select: ({ documents, activeDocumentId }) => ({
        tabs: documents.map(({ id, file }) => ({ id, file })),
        activeId: activeDocumentId,
      }),
      async restore({ tabs, activeId }, state) {
        for (const { id, file } of tabs) {
          const restored = backedUp.delete(id) && (await backups.restore(id));
          if (!restored && file) await loadFile(workspace, file, id);
        }
        if (activeId) state.activateDocument(activeId);
      },
    },
    warn,
  );
  // A backup counts even if the list of tabs was lost, or written just before it.
  for (const id of backedUp) await backups.restore(id);

  return async () => {
    await Promise.all([backups.flush(), flushTabs()]);
  };
}
