import { ChangeWatcher } from '../change-watcher';
import { compareEntries } from '../entry-order';
import type { Entry, FileHost, Host, WindowHost } from '../host';
import { Mailbox } from '../mailbox';
import { connectSolver } from '../solver-connection';
import type { Bridge } from './bridge';
import { launchSolverProcess } from './solver-process';

export function createElectronHost(bridge: Bridge): Host {
  return {
    files: createFileHost(bridge),
    storage: {
      keys: bridge.storedKeys,
      load: bridge.loadStored,
      save: bridge.saveStored,
      remove: bridge.removeStored,
    },
    window: createWindowHost(bridge),
    startSolver: (onMessage) =>
      connectSolver((receive) => launchSolverProcess(bridge, receive), onMessage),
  };
}

function createFileHost(bridge: Bridge): FileHost {
  const watcher = new ChangeWatcher(bridge.stamp);
  const openRequests = new Mailbox<Entry>();
  const collectOpenRequests = async (): Promise<void> => {
    openRequests.post(...(await bridge.takeOpenRequests()));
  };
  bridge.on('openRequested', () => void collectOpenRequests());
  void collectOpenRequests();

  return {
    chooseFiles: bridge.chooseFiles,
    chooseFolder: bridge.chooseFolder,
    chooseDestination: bridge.chooseDestination,
    acceptDrop: (transfer) => bridge.acceptDrop(Array.from(transfer.files)),
    list: async (id) => (await bridge.list(id)).sort(compareEntries),
    read: bridge.read,
    write: (id, bytes) => watcher.quietly(id, () => bridge.write(id, bytes)),
    watch: (id, listener) => watcher.watch(id, listener),
    recent: bridge.recent,
    addRecent: bridge.addRecent,
    clearRecent: bridge.clearRecent,
    onOpenRequest: (listener) => openRequests.listen(listener),
  };
}

function createWindowHost(bridge: Bridge): WindowHost {
  const preparations: (() => Promise<void>)[] = [];
  let runCommand: ((id: string) => void) | undefined;

  bridge.on('menuCommand', (id) => runCommand?.(id));
  bridge.on('closing', () => {
    const preparing = preparations.map(async (prepare) => prepare());
    void Promise.allSettled(preparing).then(() => bridge.readyToClose());
  });

  return {
    hasNativeMenus: true,
    setMenus(menus, onCommand) {
      runCommand = onCommand;
      void bridge.setMenus(menus);
    },
    setTheme: (theme) => void bridge.setTheme(theme),
    beforeClose: (prepare) => void preparations.push(prepare),
    copyText: bridge.copyText,
  };
}
