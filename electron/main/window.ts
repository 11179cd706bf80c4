import path from 'node:path';
import { app, BrowserWindow, nativeTheme, screen } from 'electron';
import type { Store } from './store';
import { loadState, saveState } from './stored-state';
import { MIN_SIZE, placeWindow, WINDOW_STATE } from './window-state';

/** Opens the window as it was last closed. */
export async function createWindow(store: Store, preload: string): Promise<BrowserWindow> {
  const { bounds, maximized, theme } = await loadState(store, WINDOW_STATE);
  nativeTheme.themeSource = theme;
  const screens = [screen.getPrimaryDisplay(), ...screen.getAllDisplays()];

  const window = new BrowserWindow({
    ...placeWindow(
      bounds,
      screens.map(({ workArea }) => workArea),
    ),
    minWidth: MIN_SIZE.width,
    minHeight: MIN_SIZE.height,
    title: 'Minplus',
    icon: path.join(app.getAppPath(), 'assets/icons/icon.png'),
    backgroundColor: backgroundColor(),
    webPreferences: {
      preload,
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  if (maximized) window.maximize();

  nativeTheme.on('updated', () => {
    if (!window.isDestroyed()) window.setBackgroundColor(backgroundColor());
  });
  window.on('close', () => {
    void saveState(store, WINDOW_STATE, {
      bounds: window.getNormalBounds(),
      maximized: window.isMaximized(),
      theme: nativeTheme.themeSource,
    });
  });
  return window;
}

/** Shows until the page has painted, and at the edges while the window is resized. */
function backgroundColor(): string {
  return nativeTheme.shouldUseDarkColors ? '#15171c' : '#f6f7f9';
}
