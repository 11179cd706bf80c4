/** What this machine can run the app on. */
import { existsSync } from 'node:fs';
import path from 'node:path';
import { findElectron, hasDisplay } from '../../core/node/ide/find-electron';

export const ROOT = path.resolve(import.meta.dirname, '../..');

const CHROMIUM_NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/** Looked up once, and handed to Playwright's workers in the environment. */
export function electronPath(): string | null {
  process.env.MINPLUS_TEST_ELECTRON ??= (hasDisplay() && findElectron(ROOT)) || '';
  return process.env.MINPLUS_TEST_ELECTRON || null;
}

export function chromiumOnPath(): string | null {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const candidates = CHROMIUM_NAMES.flatMap((name) => folders.map((at) => path.join(at, name)));
  return candidates.find(existsSync) ?? null;
}

export function availableHosts() {
  return { electron: electronPath() !== null, browser: chromiumOnPath() !== null };
}
