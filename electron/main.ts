/** The main process: one window, and the services that its page calls on. */
import path from 'node:path';
import { app } from 'electron';
import { registerAppScheme, serveApp } from './main/app-protocol';
import { closeGracefully, reloadAfterCrashes } from './main/lifecycle';
import { pathsIn } from './main/command-line';
import { serveFiles } from './main/file-calls';
import { Grants } from './main/grants';
import { lockDown } from './main/lock-down';
import { showStartMenu } from './main/menus';
import { OpenRequests } from './main/open-requests';
import { Page } from './main/page';
import { serveSolvers } from './main/solver-calls';
import { Store } from './main/store';
import { serveStorage } from './main/storage-calls';
import { createWindow } from './main/window';
import { serveWindow } from './main/window-calls';

const dist = path.dirname(__dirname);

async function start(openRequests: OpenRequests): Promise<void> {
  const appStore = new Store(path.join(app.getPath('userData'), 'app-state'));
  const pageStore = new Store(path.join(app.getPath('userData'), 'page-state'));
  const [grants] = await Promise.all([Grants.load(appStore), app.whenReady()]);

  lockDown();
  serveApp(path.join(dist, 'renderer'));
  showStartMenu();
  const window = await createWindow(appStore, path.join(__dirname, 'preload.cjs'));
  const page = new Page(window);
  serveFiles(page, grants, openRequests);
  serveStorage(page, pageStore);
  serveWindow(page);
  serveSolvers(page, path.join(__dirname, 'solver.cjs'));
  closeGracefully(page);
  reloadAfterCrashes(page);
  page.load();

  // On macOS too, since the app is its one window.
  app.on('window-all-closed', () => {
    void Promise.all([appStore.idle(), pageStore.idle(), page.idle()]).then(() => app.quit());
  });
}

const paths = pathsIn(process.argv, process.defaultApp, process.cwd());
if (app.requestSingleInstanceLock(paths)) {
  registerAppScheme();
  start(new OpenRequests(paths)).catch((error: unknown) => {
    console.error('Minplus could not start:', error);
    app.exit(1);
  });
} else {
  app.quit();
}
