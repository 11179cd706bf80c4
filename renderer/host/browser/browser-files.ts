import { ChangeWatcher, type Stamp } from '../change-watcher';
import { compareEntries } from '../entry-order';
import type { Entry, FileHost } from '../host';
import { Mailbox } from '../mailbox';
import { pickDestination, pickDropped, pickFiles, pickFolder, type Picked } from './pickers';
import { MissingPlaceError, Places } from './places';
import { Shelf } from './shelf';

const MAX_RECENT = 20;
const RECENT_KEY = 'entries';

export function createBrowserFiles(): FileHost {
  const places = new Places();
  const watcher = new ChangeWatcher(stampOf);
  const recents = new Shelf<Entry[]>('recent');
  const openRequests = new Mailbox<Entry>();
  void places.namedAtStart.then((entries) => openRequests.post(...entries));

  async function stampOf(id: string): Promise<Stamp> {
    try {
      return await (await places.find(id)).stamp();
    } catch (error) {
      if (error instanceof MissingPlaceError) return null;
      throw error;
    }
  }

  async function addAll(picking: Promise<readonly Picked[]>): Promise<Entry[]> {
    const entries: Entry[] = [];
    for (const picked of await picking) entries.push(await places.add(picked));
    return entries;
  }

  async function addOne(picking: Promise<Picked | null>): Promise<Entry | null> {
    const picked = await picking;
    return picked && places.add(picked);
  }

  async function recent(): Promise<Entry[]> {
    return (await recents.get(RECENT_KEY)) ?? [];
  }

  return {
    chooseFiles: () => addAll(pickFiles()),
    chooseFolder: () => addOne(pickFolder()),
    chooseDestination: (suggestedName) => addOne(pickDestination(suggestedName)),
    acceptDrop: (transfer) => addAll(pickDropped(transfer)),
    async list(id) {
      const children = await (await places.find(id)).list();
      return children.map(({ entry }) => entry).sort(compareEntries);
    },
    read: async (id) => (await places.find(id)).read(),
    write: (id, bytes) =>
      watcher.quietly(id, async () => (await places.find(id)).write(bytes.slice())),
    watch: (id, listener) => watcher.watch(id, listener),
    recent,
    async addRecent(id) {
      const { entry } = await places.find(id);
      await navigator.locks.request(RECENT_KEY, async () => {
        const others = (await recent()).filter((other) => other.id !== id);
        await recents.put(RECENT_KEY, [entry, ...others].slice(0, MAX_RECENT));
      });
    },
    clearRecent: () => recents.remove(RECENT_KEY),
    onOpenRequest: (listener) => openRequests.listen(listener),
  };
}
