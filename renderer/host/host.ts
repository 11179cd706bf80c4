/** All that the renderer needs from outside the page. Electron and the browser each provide it. */
import type { RunCommand, RunMessage } from '../../core/run/messages';

export type Unsubscribe = () => void;

/** A file or folder that the user opened or chose. The host touches no other. */
export interface Entry {
  readonly kind: 'file' | 'folder';
  /** The same for the same file. The full path, where the host knows it. */
  readonly id: string;
  readonly name: string;
}

export interface FileFilter {
  readonly name: string;
  readonly extensions: readonly string[];
}

/** A call that fails rejects with an error whose message names the file and the cause. */
export interface FileHost {
  chooseFiles(filters: readonly FileFilter[]): Promise<Entry[]>;
  chooseFolder(): Promise<Entry | null>;
  chooseDestination(suggestedName: string, filters: readonly FileFilter[]): Promise<Entry | null>;
  /** Must be called while the drop event is being handled. */
  acceptDrop(transfer: DataTransfer): Promise<Entry[]>;
  /** Folders first, then by name. */
  list(folderId: string): Promise<Entry[]>;
  read(fileId: string): Promise<Uint8Array>;
  /** Atomic: on failure the file is as it was. */
  write(fileId: string, bytes: Uint8Array): Promise<void>;
  /** Tells of changes by other programs, once for each, and never of our own writes. */
  watch(id: string, listener: (change: 'changed' | 'deleted') => void): Unsubscribe;
  /** Newest first. They stay readable after a restart. */
  recent(): Promise<Entry[]>;
  addRecent(id: string): Promise<void>;
  clearRecent(): Promise<void>;
  /** Files named at start, then those that the system asks the app to open. */
  onOpenRequest(listener: (entry: Entry) => void): Unsubscribe;
}

/** Text that outlives the app, written atomically. Keys match `[a-z0-9-]+`. */
export interface StorageHost {
  keys(): Promise<string[]>;
  load(key: string): Promise<string | null>;
  save(key: string, text: string): Promise<void>;
  remove(key: string): Promise<void>;
}

/** A solver of its own for one run. If it dies, its last message is `failed`. */
export interface SolverConnection {
  send(command: RunCommand): void;
  /** Ends the solver at once, whatever it is doing. No message follows. */
  close(): void;
}

export type MenuItem =
  | { readonly kind: 'separator' }
  | { readonly kind: 'submenu'; readonly label: string; readonly items: readonly MenuItem[] }
  /** Carried out by the platform. */
  | { readonly kind: 'role'; readonly role: 'cut' | 'copy' | 'paste' | 'togglefullscreen' | 'quit' }
  | {
      readonly kind: 'command';
      readonly id: string;
      readonly label: string;
      /**
       * In Electron's notation, such as `CmdOrCtrl+S`. Only shown: the page handles the keys, and
       * must prevent their default, or macOS would choose the item as well.
       */
      readonly keys?: string;
      readonly enabled: boolean;
      readonly checked?: boolean;
    };

export interface Menu {
  readonly label: string;
  readonly items: readonly MenuItem[];
}

export interface WindowHost {
  /** If not, the page draws the menus itself. */
  readonly hasNativeMenus: boolean;
  setMenus(menus: readonly Menu[], onCommand: (id: string) => void): void;
  setTheme(theme: 'system' | 'light' | 'dark'): void;
  /** The window closes once `prepare` has settled, or after a few seconds. It cannot refuse. */
  beforeClose(prepare: () => Promise<void>): void;
  copyText(text: string): Promise<void>;
}

export interface Host {
  readonly files: FileHost;
  readonly storage: StorageHost;
  readonly window: WindowHost;
  startSolver(onMessage: (message: RunMessage) => void): SolverConnection;
}
