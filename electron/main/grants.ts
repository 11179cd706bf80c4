import { readlink, realpath } from 'node:fs/promises';
import path from 'node:path';
import * as z from 'zod/mini';
import { entryAt, isInside, unlessMissing } from '../../core/node/ide/user-files';
import type { Entry } from '../../renderer/host/host';
import type { Store } from './store';
import { loadState, saveState, type StateFormat } from './stored-state';

/** Both newest first. Tabs can be restored even if their files have left the recent ones. */
interface State {
  readonly granted: readonly Entry[];
  readonly recent: readonly Entry[];
}

const MAX_GRANTED = 1000;
const MAX_RECENT = 20;

const ENTRIES = z.array(
  z.object({ kind: z.enum(['file', 'folder']), id: z.string(), name: z.string() }),
);

const FORMAT: StateFormat<State> = {
  key: 'files',
  version: 1,
  schema: z.object({ granted: ENTRIES, recent: ENTRIES }),
  initial: { granted: [], recent: [] },
};

/** The files and folders that the user has opened or chosen: all that the page may touch. */
export class Grants {
  private constructor(
    private readonly store: Store,
    private state: State,
  ) {}

  static async load(store: Store): Promise<Grants> {
    return new Grants(store, await loadState(store, FORMAT));
  }

  get recent(): Entry[] {
    return [...this.state.recent];
  }

  /** Only for paths that come from the user: a dialog, a drop, the command line or the system. */
  async grant(paths: readonly string[]): Promise<Entry[]> {
    if (paths.length === 0) return [];
    const entries = await Promise.all(paths.map(entryAt));
    await this.update({ granted: inFront(entries, this.state.granted, MAX_GRANTED) });
    return entries;
  }

  /** Returns the path, or throws if it was not granted. */
  async check(file: string): Promise<string> {
    if (this.state.granted.some(({ id }) => id === file)) return file;
    const folders = this.state.granted.filter(
      ({ kind, id }) => kind === 'folder' && file === path.resolve(file) && isInside(id, file),
    );
    if (folders.length === 0) {
      throw new Error(`cannot use ${file}: it was not opened in Minplus`);
    }
    const target = await followLinks(file);
    for (const { id } of folders) {
      if (isInside(await followLinks(id), target)) return file;
    }
    throw new Error(`cannot use ${file}: it links out of the folder, so open it as a file`);
  }

  async addRecent(file: string): Promise<void> {
    const entry = await entryAt(await this.check(file));
    await this.update({
      granted: inFront([entry], this.state.granted, MAX_GRANTED),
      recent: inFront([entry], this.state.recent, MAX_RECENT),
    });
  }

  clearRecent(): Promise<void> {
    return this.update({ recent: [] });
  }

  private update(change: Partial<State>): Promise<void> {
    this.state = { ...this.state, ...change };
    return saveState(this.store, FORMAT, this.state);
  }
}

function inFront(fresh: readonly Entry[], old: readonly Entry[], limit: number): Entry[] {
  const ids = new Set(fresh.map(({ id }) => id));
  return [...fresh, ...old.filter(({ id }) => !ids.has(id))].slice(0, limit);
}

/** Where a path really leads, even if its last parts do not exist yet. */
async function followLinks(file: string): Promise<string> {
  const real = await unlessMissing(realpath(file));
  if (real !== null || path.dirname(file) === file) return real ?? file;
  const parent = await followLinks(path.dirname(file));
  const link = await readlink(file).catch(() => null);
  return link === null
    ? path.join(parent, path.basename(file))
    : followLinks(path.resolve(parent, link));
}
