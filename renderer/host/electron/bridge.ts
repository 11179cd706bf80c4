/** The contract between the page, Electron's preload and its main process. Types only. */
import type { Stamp } from '../change-watcher';
import type { Entry, FileFilter, Menu, Unsubscribe } from '../host';

export type Theme = 'system' | 'light' | 'dark';

/** What the page may ask of the main process. */
export interface Calls {
  chooseFiles(filters: readonly FileFilter[]): Entry[];
  chooseFolder(): Entry | null;
  chooseDestination(suggestedName: string, filters: readonly FileFilter[]): Entry | null;
  list(folder: string): Entry[];
  read(file: string): Uint8Array;
  write(file: string, bytes: Uint8Array): void;
  stamp(path: string): Stamp;
  recent(): Entry[];
  addRecent(path: string): void;
  clearRecent(): void;
  takeOpenRequests(): Entry[];

  storedKeys(): string[];
  loadStored(key: string): string | null;
  saveStored(key: string, text: string): void;
  removeStored(key: string): void;

  setMenus(menus: readonly Menu[]): void;
  setTheme(theme: Theme): void;
  copyText(text: string): void;
  readyToClose(): void;

  endSolver(run: string): void;
}

/** What the main process may tell the page. */
export interface Notices {
  openRequested: [];
  menuCommand: [id: string];
  closing: [];
  solverDied: [run: string, reason: string];
}

/** Errors travel as values, since Electron rewords those that are thrown. */
export type Reply<Value> = { readonly value: Value } | { readonly error: string };

export type AsyncCalls = {
  readonly [Name in keyof Calls]: (
    ...args: Parameters<Calls[Name]>
  ) => Promise<ReturnType<Calls[Name]>>;
};

export interface Bridge extends AsyncCalls {
  /** Takes files rather than paths, since only the user can make a file that has a path. */
  readonly acceptDrop: (files: readonly File[]) => Promise<Entry[]>;
  /** The port to the solver arrives as a message to the window, whose data is `run`. */
  readonly startSolver: (run: string) => void;
  readonly on: <Name extends keyof Notices>(
    name: Name,
    listener: (...args: Notices[Name]) => void,
  ) => Unsubscribe;
}

declare global {
  interface Window {
    readonly minplus?: Bridge;
  }
}
