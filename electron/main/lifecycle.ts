/** How the page's life ends: by closing, or by a crash. */
import { dialog } from 'electron';
import type { Page } from './page';

/** A page that takes longer to put its state away is taken to hang. */
const PATIENCE_MILLISECONDS = 4000;

const MAX_CRASHES = 3;
const CRASH_MEMORY_MILLISECONDS = 30_000;

/** Lets the page store its state before the window closes, but never lets it refuse. */
export function closeGracefully(page: Page): void {
  const { window } = page;
  let deadline: NodeJS.Timeout | undefined;

  function close(): void {
    clearTimeout(deadline);
    if (!window.isDestroyed()) window.destroy();
  }

  window.on('close', (event) => {
    event.preventDefault();
    if (deadline) return;
    deadline = setTimeout(close, PATIENCE_MILLISECONDS);
    page.notify('closing');
  });
  page.answer('readyToClose', [], close);
}

/** A fresh page restores the unsaved text. One that keeps crashing is given up on. */
export function reloadAfterCrashes(page: Page): void {
  let crashes: number[] = [];
  page.window.webContents.on('render-process-gone', (_event, { reason }) => {
    if (page.window.isDestroyed()) return;
    const now = Date.now();
    crashes = [...crashes.filter((time) => now - time < CRASH_MEMORY_MILLISECONDS), now];
    if (crashes.length <= MAX_CRASHES) {
      // Chromium cannot navigate while it is still reporting the crash.
      setImmediate(() => page.load());
      return;
    }
    dialog.showErrorBox(
      'Minplus has to close',
      `Its window keeps failing (${reason}). Unsaved text is kept for the next start.`,
    );
    page.window.destroy();
  });
}
