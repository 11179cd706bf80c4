import type { Host, WindowHost } from '../host';
import { connectSolver } from '../solver-connection';
import { createBrowserFiles } from './browser-files';
import { Shelf } from './shelf';
import { launchSolverWorker } from './solver-worker';

export function createBrowserHost(): Host {
  const texts = new Shelf<string>('texts');
  return {
    files: createBrowserFiles(),
    storage: {
      keys: () => texts.keys(),
      load: (key) => texts.get(key),
      save: (key, text) => texts.put(key, text),
      remove: (key) => texts.remove(key),
    },
    window: createWindowHost(),
    startSolver: (onMessage) => connectSolver(launchSolverWorker, onMessage),
  };
}

function createWindowHost(): WindowHost {
  return {
    hasNativeMenus: false,
    // The page draws its own menus, and a tab has no frame to colour.
    setMenus: () => undefined,
    setTheme: () => undefined,
    // A browser waits for no page, so the work starts as early as a close can be suspected.
    beforeClose(prepare) {
      window.addEventListener('beforeunload', () => void prepare());
      document.addEventListener('visibilitychange', () => {
        if (document.hidden) void prepare();
      });
    },
    copyText: (text) => navigator.clipboard.writeText(text),
  };
}
