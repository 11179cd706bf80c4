import { defineConfig } from '@playwright/test';
import type { HostOption } from './e2e/support/test';
import { availableHosts } from './e2e/support/machine';

const { electron, browser } = availableHosts();

/**
 * Every test runs on Electron if there is one, and otherwise on the browser host. A test tagged
 * `@electron` or `@browser` is about that host alone, and runs wherever that host is available.
 */
const electronProject = {
  name: 'electron',
  use: { host: 'electron' as const },
  grepInvert: /@browser/,
};
const browserProject = {
  name: 'browser',
  use: { host: 'browser' as const },
  ...(electron ? { grep: /@browser/ } : { grepInvert: /@electron/ }),
};

export default defineConfig<HostOption>({
  testDir: 'e2e',
  // Windows on one display would take the focus and the clipboard from each other.
  workers: 1,
  timeout: 60_000,
  expect: { timeout: 15_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  projects: [...(electron ? [electronProject] : []), ...(browser ? [browserProject] : [])],
});
