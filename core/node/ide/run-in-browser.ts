import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { hasDisplay } from './find-electron';
import { servePage } from './server';
import type { DiskEntry } from './user-files';

/** A browser keeps settings and unsaved text for each port, so the same ones are tried first. */
const PORTS = [24816, 24817, 24818, 0];

/** Serves the page until the user interrupts. */
export async function runInBrowser(root: string, entries: readonly DiskEntry[]): Promise<void> {
  for (const { kind, id } of entries) {
    if (kind === 'folder') console.log(`In a browser, open the folder ${id} from the File menu.`);
  }
  const files = entries.filter(({ kind }) => kind === 'file');
  const server = await servePage({ root, files, ports: PORTS });
  const interruption = Promise.race([once(process, 'SIGINT'), once(process, 'SIGTERM')]);
  console.log(`\n  ${server.url}\n\nOpen this address. Ctrl-C stops the server.`);
  if (hasDisplay()) openInDefaultBrowser(server.url);

  await interruption;
  await server.close();
}

function openInDefaultBrowser(url: string): void {
  const openers: Partial<Record<NodeJS.Platform, string>> = { darwin: 'open', win32: 'explorer' };
  spawn(openers[process.platform] ?? 'xdg-open', [url], { stdio: 'ignore', detached: true })
    // The address is on the terminal for those who have no opener.
    .on('error', () => undefined)
    .unref();
}
