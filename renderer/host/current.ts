import { createBrowserHost } from './browser/browser-host';
import { createElectronHost } from './electron/electron-host';
import type { Host } from './host';

/** Only Electron's preload puts a bridge on the page. */
export const host: Host = window.minplus ? createElectronHost(window.minplus) : createBrowserHost();
