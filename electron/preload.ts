/** Runs in the sandbox beside the page, and offers it the bridge and nothing else. */
import { contextBridge, ipcRenderer, webUtils, type IpcRendererEvent } from 'electron';
import type { Bridge, Calls, Notices, Reply } from '../renderer/host/electron/bridge';

async function invoke<Value>(channel: string, ...args: unknown[]): Promise<Value> {
  const reply = (await ipcRenderer.invoke(channel, ...args)) as Reply<Value>;
  if ('error' in reply) throw new Error(reply.error);
  return reply.value;
}

function call<Name extends keyof Calls>(name: Name) {
  return (...args: Parameters<Calls[Name]>) => invoke<ReturnType<Calls[Name]>>(name, ...args);
}

/** Empty unless the file came from the disk. Older Electrons have `path`, and no `webUtils`. */
function pathOf(file: unknown): string {
  if (!(file instanceof File)) return '';
  return 'path' in file ? String(file.path) : webUtils.getPathForFile(file);
}

const bridge: Bridge = {
  chooseFiles: call('chooseFiles'),
  chooseFolder: call('chooseFolder'),
  chooseDestination: call('chooseDestination'),
  list: call('list'),
  read: call('read'),
  write: call('write'),
  stamp: call('stamp'),
  recent: call('recent'),
  addRecent: call('addRecent'),
  clearRecent: call('clearRecent'),
  takeOpenRequests: call('takeOpenRequests'),
  storedKeys: call('storedKeys'),
  loadStored: call('loadStored'),
  saveStored: call('saveStored'),
  removeStored: call('removeStored'),
  setMenus: call('setMenus'),
  setTheme: call('setTheme'),
  copyText: call('copyText'),
  readyToClose: call('readyToClose'),
  endSolver: call('endSolver'),

  acceptDrop: (files) => invoke('acceptDrop', files.map(pathOf).filter(Boolean)),

  startSolver(run) {
    const { port1, port2 } = new MessageChannel();
    ipcRenderer.postMessage('startSolver', run, [port1]);
    window.postMessage(run, window.origin, [port2]);
  },

  on(name, listener) {
    const relay = (_event: IpcRendererEvent, ...args: unknown[]): void => {
      listener(...(args as Notices[typeof name]));
    };
    ipcRenderer.on(`notice:${name}`, relay);
    return () => void ipcRenderer.removeListener(`notice:${name}`, relay);
  },
};

contextBridge.exposeInMainWorld('minplus', bridge);
