/**
 * Specs import `test` and `expect` from here:
 *
 *     test('opens a file', async ({ app }) => {
 *       const page = await app.start({ files: { 'a.wcsp': TEXT }, open: ['a.wcsp'] });
 *     });
 *
 * One that needs Electron says so: `test('…', { tag: '@electron' }, async ({ app }) => …)`.
 */
import { mkdtemp, realpath, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { test as base, expect } from '@playwright/test';
import { App, type HostName } from './app';
import { hasChromium } from './machine';

export interface HostOption {
  host: HostName;
}

export const test = base.extend<HostOption & { app: App }>({
  host: ['electron', { option: true }],

  app: async ({ host }, provide, testInfo) => {
    testInfo.skip(host === 'browser' && testInfo.tags.includes('@electron'), 'needs Electron');
    testInfo.skip(host === 'browser' && !hasChromium(), 'needs Chromium');

    const scratch = await realpath(await mkdtemp(path.join(tmpdir(), 'minplus-')));
    const app = new App(host, scratch);
    await provide(app);

    if (testInfo.status !== testInfo.expectedStatus && app.isStarted) {
      const screenshot = { path: testInfo.outputPath('failure.png'), timeout: 5000 };
      await app.page.screenshot(screenshot).catch(() => undefined);
    }
    await app.quit();
    await rm(scratch, { recursive: true, force: true, maxRetries: 5 });
    expect(app.pageErrors, 'uncaught errors in the page').toEqual([]);
  },
});

export { expect };
