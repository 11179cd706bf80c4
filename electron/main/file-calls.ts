import { app } from 'electron';
import { listFolder, readUserFile, stampOf } from '../../core/node/ide/user-files';
import { writeAtomically } from '../../core/node/write-atomically';
import { Dialogs } from './dialogs';
import type { Grants } from './grants';
import type { OpenRequests } from './open-requests';
import type { Page } from './page';
import { isBytes, isText, listOf, objectOf } from './shapes';

const isFilters = listOf(objectOf({ name: isText, extensions: listOf(isText) }));

export function serveFiles(page: Page, grants: Grants, openRequests: OpenRequests): void {
  const dialogs = new Dialogs(page.window, grants);
  page.answer('chooseFiles', [isFilters], (filters) => dialogs.chooseFiles(filters));
  page.answer('chooseFolder', [], () => dialogs.chooseFolder());
  page.answer('chooseDestination', [isText, isFilters], (name, filters) =>
    dialogs.chooseDestination(name, filters),
  );
  page.answer('acceptDrop', [listOf(isText)], (paths) => grants.grant(paths));

  page.answer('list', [isText], async (folder) => listFolder(await grants.check(folder)));
  page.answer('read', [isText], async (file) => readUserFile(await grants.check(file)));
  page.answer('stamp', [isText], async (file) => stampOf(await grants.check(file)));
  page.answer('write', [isText, isBytes], async (file, bytes) =>
    writeAtomically(await grants.check(file), bytes),
  );

  page.answer('recent', [], () => grants.recent);
  page.answer('addRecent', [isText], async (file) => {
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
