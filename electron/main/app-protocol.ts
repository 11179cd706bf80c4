/** Serves the page from an origin of its own, which unlike `file:` reaches no other file. */
import { protocol } from 'electron';
import { readPageFile } from '../../core/node/ide/page-files';

export const APP_URL = 'app://minplus/';

/** Must be called before the app is ready. */
export function registerAppScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: 'app', privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ]);
}

export function serveApp(root: string): void {
  protocol.handle('app', async ({ url }) => {
    const file = url.startsWith(APP_URL) && (await readPageFile(root, new URL(url).pathname));
    return file
      ? new Response(file.bytes, { headers: file.headers })
      : new Response(null, { status: 404 });
  });
}
