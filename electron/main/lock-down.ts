import { app, session } from 'electron';
import { APP_URL } from './app-protocol';

const LOCAL_PREFIXES = [APP_URL, `blob:${APP_URL}`, 'data:', 'devtools:'];

/** No navigation, no further windows, no network and no permissions, for any page. */
export function lockDown(): void {
  app.on('web-contents-created', (_event, contents) => {
    contents.on('will-navigate', (event) => event.preventDefault());
    contents.on('will-attach-webview', (event) => event.preventDefault());
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
  });

  const { defaultSession } = session;
  defaultSession.webRequest.onBeforeRequest(({ url }, decide) => {
    decide({ cancel: !LOCAL_PREFIXES.some((prefix) => url.startsWith(prefix)) });
  });
  defaultSession.setPermissionRequestHandler((_contents, _permission, decide) => decide(false));
  defaultSession.setPermissionCheckHandler(() => false);
  defaultSession.on('will-download', (event) => event.preventDefault());
  // The spelling checker would download a dictionary for each of its languages.
  defaultSession.setSpellCheckerEnabled(false);
  defaultSession.setSpellCheckerLanguages([]);
}
