/** `minplus ide`: the desktop app where it can run, and otherwise the same page in a browser. */
import { existsSync } from 'node:fs';
import { stat } from 'node:fs/promises';
import path from 'node:path';
import { FileError } from '../file-error';
import { findElectron, hasDisplay } from './find-electron';
import { runInBrowser } from './run-in-browser';
import { runInElectron } from './run-in-electron';
import { entryAt, type DiskEntry } from './user-files';

/** Opens the files and folders named. Resolves to the exit status once the app has closed. */
export async function launchIde(args: string[]): Promise<number> {
  // This runs from a bundle in dist/cli.
  const root = path.resolve(__dirname, '../..');
  const page = path.join(root, 'dist', 'renderer');
  if (!existsSync(page)) {
    console.error('minplus: the app is not built; run “npm run build” first');
    return 1;
  }
  const entries = await Promise.all(args.map(existingEntry));

  const outcome = await tryDesktop(root, entries);
  if ('status' in outcome) return outcome.status;
  console.log(`Minplus runs in your browser, because ${outcome.obstacle}.`);
  await runInBrowser(page, entries);
  return 0;
}

async function existingEntry(name: string): Promise<DiskEntry> {
  await stat(name).catch((cause: unknown) => {
    throw new FileError('read', name, cause);
  });
  return entryAt(name);
}

async function tryDesktop(
  root: string,
  entries: readonly DiskEntry[],
): Promise<{ status: number } | { obstacle: string }> {
  if (process.env.MINPLUS_HOST === 'browser') return { obstacle: 'MINPLUS_HOST says so' };
  if (!hasDisplay()) return { obstacle: 'there is no display for a window' };
  const binary = findElectron(root, () => console.log('Downloading Electron, this once…'));
  if (!binary) return { obstacle: 'there is no Electron binary, and none could be downloaded' };

  const status = await runInElectron(binary, [root, ...entries.map(({ id }) => id)]);
  return status === null ? { obstacle: 'Electron failed to start' } : { status };
}
