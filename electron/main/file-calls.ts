import { app } from 'electron';
import * as z from 'zod/mini';
import { listFolder, readUserFile, stampOf } from '../../core/node/ide/user-files';
import { writeAtomically } from '../../core/node/write-atomically';
import { Dialogs } from './dialogs';
import type { Grants } from './grants';
import type { OpenRequests } from './open-requests';
import type { Page } from './page';

const PATH = z.string();
const BYTES = z.instanceof(Uint8Array);
const FILTERS = z.array(z.object({ name: z.string(), extensions: z.array(z.string()) }));

export function serveFiles(page: Page, grants: Grants, openRequests: OpenRequests): void {
  const dialogs = new Dialogs(page.window, grants);
  page.answer('chooseFiles', [FILTERS], (filters) => dialogs.chooseFiles(filters));
  page.answer('chooseFolder', [], () => dialogs.chooseFolder());
  page.answer('chooseDestination', [z.string(), FILTERS], (name, filters) =>
    dialogs.chooseDestination(name, filters),
  );
  page.answer('acceptDrop', [z.array(PATH)], (paths) => grants.grant(paths));

  page.answer('list', [PATH], async (folder) => listFolder(await grants.check(folder)));
  page.answer('read', [PATH], async (file) => readUserFile(await grants.check(file)));
  page.answer('stamp', [PATH], async (file) => stampOf(await grants.check(file)));
  page.answer('write', [PATH, BYTES], async (file, bytes) =>
    writeAtomically(await grants.check(file), bytes),
  );

  page.answer('recent', [], () => grants.recent);
  page.answer('addRecent', [PATH], async (file) => {
    await grants.addRecent(file);
    app.addRecentDocument(file);
  });
  page.answer('clearRecent', [], async () => {
    await grants.clearRecent();
    app.clearRecentDocuments();
  });

  page.answer('takeOpenRequests', [], () => grants.grant(openRequests.take()));
  openRequests.onRequest = () => {
    page.notify('openRequested');
    page.bringToFront();
  };
}
