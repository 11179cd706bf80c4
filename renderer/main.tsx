import './theme/base.css';
import { createRoot } from 'react-dom/client';
import { forgetClosedModels, models } from './analysis/current-models';
import { analyseAsEdited } from './analysis/live-analysis';
import { bindKeys } from './commands/dispatch';
import { bindNativeMenus } from './commands/native-menus';
import { workspace } from './documents/current-workspace';
import { watchOpenFiles } from './documents/disk-changes';
import { loadRecent } from './documents/recent';
import { resumeSession } from './documents/session';
import { codeEditor } from './editor/current-editor';
import { watchFolders } from './explorer/folders';
import { openEntries } from './explorer/open-entries';
import { STORED_FOLDER } from './explorer/stored-folder';
import { host } from './host/current';
import { attempt, showFailure } from './notices/attempt';
import { reasonOf } from './notices/reason';
import { STORED_RUN_OPTIONS } from './run/stored-options';
import { STORED_CONFIGURATIONS } from './runs/configurations/stored-configurations';
import { keepSelectionsThroughEdits } from './selection/through-edits';
import { persist, type Persisted } from './store/persistence';
import { useStore, type AppState } from './store/store';
import { SETTINGS } from './workbench/settings';
import { bindWindow } from './workbench/window-state';
import { Workbench } from './workbench/Workbench';

function keep<Data>(part: Persisted<AppState, Data>): Promise<() => Promise<void>> {
  return persist(useStore, host.storage, part, (error) =>
    useStore.getState().notify('warning', `Could not keep the settings: ${reasonOf(error)}`),
  );
}

async function start(container: HTMLElement): Promise<void> {
  analyseAsEdited(useStore, models);
  useStore.subscribe(({ documents }, previous) => {
    if (documents.length < previous.documents.length) attempt(() => forgetClosedModels(documents));
  });
  keepSelectionsThroughEdits(useStore, models);
  watchOpenFiles(workspace);
  watchFolders();
  attempt(() => loadRecent(workspace));

  const flushes = await Promise.all([
    keep(SETTINGS),
    keep(STORED_FOLDER),
    keep(STORED_RUN_OPTIONS),
    keep(STORED_CONFIGURATIONS),
  ]);
  host.window.beforeClose(async () => {
    await Promise.all(flushes.map((flush) => flush()));
  });
  bindWindow();
  bindKeys();
  if (host.window.hasNativeMenus) bindNativeMenus();
  createRoot(container).render(<Workbench />);

  // Now, so that the first file does not have to wait for Monaco to start.
  setTimeout(codeEditor);

  flushes.push(await resumeSession(workspace));
  // Only now, so that a file with a restored tab does not get a second one.
  let inTurn = Promise.resolve();
  host.files.onOpenRequest((entry) => {
    inTurn = inTurn.then(() => openEntries([entry])).catch(showFailure);
  });
}

const root = document.getElementById('root');
if (root) await start(root);
