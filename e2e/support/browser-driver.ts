import path from 'node:path';
import { chromium, type BrowserContext, type Page } from '@playwright/test';
import { servePage, type PageServer } from '../../core/node/ide/server';
import { entryAt } from '../../core/node/ide/user-files';
import type { Driver, Launch } from './driver';
import { chromiumCommand, ROOT } from './machine';

/** Storage belongs to an origin, so a restart must come back to the same port. */
const portsByProfile = new Map<string, number>();

export class BrowserDriver implements Driver {
  private constructor(
    private readonly server: PageServer,
    private readonly context: BrowserContext,
    readonly page: Page,
  ) {}

  static async launch({ profile, paths, onPageError }: Launch) {
    const server = await servePage({
      root: path.join(ROOT, 'dist/renderer'),
      files: await Promise.all(paths.map(entryAt)),
      ports: [portsByProfile.get(profile) ?? 0],
    });
    portsByProfile.set(profile, Number(new URL(server.url).port));

    const context = await chromium.launchPersistentContext(profile, {
      ...(await chromiumCommand()),
      args: ['--disable-background-networking', '--disable-gpu', '--disable-quic'],
      permissions: ['clipboard-read', 'clipboard-write'],
      viewport: { width: 1280, height: 800 },
    });
    context.on('weberror', (event) => onPageError(event.error()));
    // No test can answer Chromium's own pickers, so the page gets those of other browsers.
    await context.addInitScript(() => {
      for (const picker of ['showOpenFilePicker', 'showSaveFilePicker', 'showDirectoryPicker']) {
        Reflect.set(window, picker, undefined);
      }
    });
    const [page] = context.pages();
    await page.goto(server.url);
    return new BrowserDriver(server, context, page);
  }

  async answerOpenDialog(paths: string[]) {
    this.page.once('filechooser', (chooser) => void chooser.setFiles(paths));
    // Lets the browser hear of the listener before the test goes on.
    await this.page.title();
  }

  /** This browser asks nothing and downloads the file, which is then moved to the path. */
  answerSaveDialog(path: string | null) {
    this.page.once('download', (download) => void (path && download.saveAs(path)));
    return Promise.resolve();
  }

  async chooseMenuItem(labels: string[]) {
    for (const label of labels) {
      const item = this.page.locator('[role^="menuitem"]:visible');
      await item.getByText(label, { exact: true }).last().click();
    }
  }

  clipboardText() {
    return this.page.evaluate(() => navigator.clipboard.readText());
  }

  async quit() {
    // Leaving lets the page store its state, unless it has crashed.
    await this.page.goto('about:blank').catch(() => undefined);
    await this.context.close();
    await this.server.close();
  }
}
