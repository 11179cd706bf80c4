import { defineConfig } from '@playwright/test';
import { electronPath } from './e2e/support/machine';
import type { HostOption } from './e2e/support/test';

/**
 * A test runs on Electron if there is one, and otherwise on the browser host. One that is tagged
 * `@electron` or `@browser` runs on that host alone, and one tagged `@both` on each.
 */
export default defineConfig<HostOption>({
  testDir: 'e2e',
  globalSetup: './e2e/support/announce.ts',
  // Windows on one display would take the focus and the clipboard from each other.
  workers: 1,
  timeout: 60_000,
  expect: { timeout: 15_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  projects: electronPath()
    ? [
        { name: 'electron', use: { host: 'electron' }, grepInvert: /@browser/ },
        { name: 'browser', use: { host: 'browser' }, grep: /@browser|@both/ },
      ]
    : [{ name: 'browser', use: { host: 'browser' } }],
});
