import { once } from 'node:events';
import { _electron, expect, type ElectronApplication, type Page } from '@playwright/test';
import { electronEnvironment, sandboxFlags } from '../../core/node/ide/find-electron';
import type { Driver, Launch } from './driver';
import { electronPath, ROOT } from './machine';

export function electronCommand({ profile, paths }: Pick<Launch, 'profile' | 'paths'>) {
  return {
    executablePath: electronPath() ?? 'electron',
    args: [...sandboxFlags(), `--user-data-dir=${profile}`, ROOT, ...paths],
    env: electronEnvironment(),
  };
}

export class ElectronDriver implements Driver {
  private readonly process;

  private constructor(
    readonly electron: ElectronApplication,
    readonly page: Page,
  ) {
    this.process = electron.process();
  }

  static async launch(launch: Launch) {
    const electron = await _electron.launch({ ...electronCommand(launch), colorScheme: null });
    electron.context().on('weberror', (event) => launch.onPageError(event.error()));
    return new ElectronDriver(electron, await electron.firstWindow());
  }

  async answerOpenDialog(paths: string[]) {
    await this.electron.evaluate(({ dialog }, filePaths) => {
      dialog.showOpenDialog = () =>
        Promise.resolve({ canceled: filePaths.length === 0, filePaths });
    }, paths);
  }

  async answerSaveDialog(path: string | null) {
    await this.electron.evaluate(({ dialog }, filePath) => {
      dialog.showSaveDialog = () => Promise.resolve({ canceled: filePath === '', filePath });
    }, path ?? '');
  }

  async chooseMenuItem(labels: string[]) {
    const click = () =>
      this.electron.evaluate(({ Menu }, labels) => {
        let menu = Menu.getApplicationMenu() ?? undefined;
        let item;
        for (const label of labels) {
          item = menu?.items.find((candidate) => candidate.label === label);
          menu = item?.submenu;
        }
        if (item?.enabled) item.click();
        return item?.enabled;
      }, labels);
    await expect.poll(click, { message: `${labels.join(' > ')} is enabled` }).toBe(true);
  }

  clipboardText() {
    return this.electron.evaluate(({ clipboard }) => clipboard.readText());
  }

  /** The ids of the solvers' processes. */
  solverPids() {
    return this.electron.evaluate(({ app }) =>
      app
        .getAppMetrics()
        .filter(({ name }) => name === 'Minplus solver')
        .map(({ pid }) => pid),
    );
  }

  async quit() {
    if (this.isRunning()) await this.electron.close();
  }

  /** Ends the main process alone, with no chance to tidy up. */
  async kill() {
    const pid = await this.electron.evaluate(() => process.pid);
    const exit = once(this.process, 'exit');
    process.kill(pid, 'SIGKILL');
    await exit;
  }

  isRunning() {
    return this.process.exitCode === null && this.process.signalCode === null;
  }
}
