import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Page } from '@playwright/test';
import { BrowserDriver } from './browser-driver';
import type { Driver } from './driver';
import { ElectronDriver } from './electron-driver';

export type HostName = 'electron' | 'browser';

interface StartOptions {
  /** Written to the test's folder first, by name. */
  readonly files?: Record<string, string | Uint8Array>;
  /** Named on the command line. */
  readonly open?: string[];
}

/** The app under test, with a profile and a folder of its own. Names are relative to the folder. */
export class App {
  readonly profile;
  readonly pageErrors: Error[] = [];
  private readonly folder;
  private running: Driver | null = null;

  constructor(
    readonly host: HostName,
    scratch: string,
  ) {
    this.profile = path.join(scratch, 'profile');
    this.folder = path.join(scratch, 'models');
    mkdirSync(this.folder);
  }

  async start({ files = {}, open = [] }: StartOptions = {}): Promise<Page> {
    for (const [name, contents] of Object.entries(files)) this.write(name, contents);
    this.running = await (this.host === 'electron' ? ElectronDriver : BrowserDriver).launch({
      profile: this.profile,
      paths: open.map((name) => this.path(name)),
      onPageError: (error) => this.pageErrors.push(error),
    });
    await this.page.locator('#root > *').first().waitFor({ state: 'attached' });
    return this.page;
  }

  /** Quits as a user would, and starts again with the same profile. */
  async restart(options?: StartOptions) {
    await this.quit();
    return this.start(options);
  }

  async quit() {
    await this.running?.quit();
    this.running = null;
  }

  get isStarted() {
    return this.running !== null;
  }

  get page() {
    return this.driver.page;
  }

  /** For tests tagged `@electron`. */
  get desktop() {
    if (this.driver instanceof ElectronDriver) return this.driver;
    throw new Error('This test needs Electron: tag it @electron.');
  }

  path(name = '.') {
    return path.resolve(this.folder, name);
  }

  read(name: string) {
    return readFileSync(this.path(name), 'utf8');
  }

  write(name: string, contents: string | Uint8Array) {
    mkdirSync(path.dirname(this.path(name)), { recursive: true });
    writeFileSync(this.path(name), contents);
  }

  /** Call it before the dialog opens, for files or a folder. With no names, the user cancels. */
  answerOpenDialog(...names: string[]) {
    return this.driver.answerOpenDialog(names.map((name) => this.path(name)));
  }

  /** Call it before the dialog opens. With null, the user cancels. */
  answerSaveDialog(name: string | null) {
    return this.driver.answerSaveDialog(name === null ? null : this.path(name));
  }

  /** For example `app.menu('File', 'Save')`. */
  menu(...labels: string[]) {
    return this.driver.chooseMenuItem(labels);
  }

  clipboardText() {
    return this.driver.clipboardText();
  }

  private get driver() {
    if (!this.running) throw new Error('The app has not been started.');
    return this.running;
  }
}
