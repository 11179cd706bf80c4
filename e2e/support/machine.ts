/** What this machine can run the app on. */
import { existsSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { findElectron, hasDisplay } from '../../core/node/ide/find-electron';

export const ROOT = path.resolve(import.meta.dirname, '../..');

const CHROMIUM_NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/** Looked up once, and handed to Playwright's workers in the environment. */
export function electronPath() {
  const wanted = process.env.MINPLUS_HOST !== 'browser' && hasDisplay();
  process.env.MINPLUS_TEST_ELECTRON ??= (wanted && findElectron(ROOT)) || '';
  return process.env.MINPLUS_TEST_ELECTRON || null;
}

export function hasChromium() {
  return installedChromium() !== null || (process.platform === 'linux' && process.arch === 'x64');
}

/** The machine's own Chromium, or else the one that is packed in a dependency. */
export async function chromiumCommand() {
  const installed = installedChromium();
  if (installed) return { executablePath: installed };
  // Only when it believes itself on AWS does the package bring its own libraries and fonts.
  process.env.AWS_LAMBDA_JS_RUNTIME = 'nodejs20.x';
  const { default: packed } = await import('@sparticuz/chromium');
  const executablePath = await packed.executablePath();
  // Its own list of fonts looks in /tmp, wherever it has unpacked them.
  const fonts = path.join(tmpdir(), 'fonts');
  process.env.FONTCONFIG_FILE = path.join(fonts, 'minplus.conf');
  const config = `<fontconfig><dir>${fonts}</dir><cachedir>${fonts}-cache</cachedir></fontconfig>`;
  writeFileSync(process.env.FONTCONFIG_FILE, config);
  return { executablePath };
}

function installedChromium() {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const onPath = CHROMIUM_NAMES.flatMap((name) => folders.map((at) => path.join(at, name)));
  return process.env.MINPLUS_TEST_CHROMIUM ?? onPath.find(existsSync) ?? null;
}
