import type { Entry } from '../host';
import { copyPlace } from './copy-place';
import { handlePlace, type Handle } from './handle-place';
import type { Picked } from './pickers';
import { childId, type Place } from './place';
import { entriesNamedAtStart, servedPlace } from './served-place';
import { Shelf } from './shelf';

/**
 * Finds a place by its id. A browser hides paths, so what the user picks gets an id made of a
 * number and its name, under which it is remembered across restarts.
 */
export class Places {
  readonly namedAtStart: Promise<Entry[]> = entriesNamedAtStart().catch(() => []);
  private readonly picked = new Shelf<Picked>('picked');

  async add(picked: Picked): Promise<Entry> {
    const ids = await this.picked.keys();
    const known = 'handle' in picked ? await this.idOf(picked.handle, ids) : null;
    const { name } = 'handle' in picked ? picked.handle : picked.copy;
    const id = known ?? childId(`picked-${ids.length + 1}`, name);
    if (known === null || ids.includes(id)) await this.picked.put(id, picked);
    return (await this.find(id)).entry;
  }

  async find(id: string): Promise<Place> {
    const served = (await this.namedAtStart).find((entry) => entry.id === id);
    if (served) return servedPlace(served);

    const [number, name, ...descent] = id.split('/');
    let place = await this.root(childId(number, name));
    for (const step of descent) {
      place = (await place?.list())?.find(({ entry }) => entry.name === step);
    }
    if (!place) throw new MissingPlaceError(`cannot find ${id}: open it again`);
    return place;
  }

  private async root(id: string): Promise<Place | undefined> {
    const picked = await this.picked.get(id);
    if (!picked) return undefined;
    if ('handle' in picked) return handlePlace(id, picked.handle);
    return copyPlace(id, picked.copy, (copy) => this.picked.put(id, { copy }));
  }

  /** The id that a file already has, as itself or inside a picked folder. */
  private async idOf(handle: Handle, ids: readonly string[]): Promise<string | null> {
    for (const id of ids) {
      const picked = await this.picked.get(id);
      if (!picked || !('handle' in picked)) continue;
      if (await picked.handle.isSameEntry(handle)) return id;
      if (picked.handle.kind !== 'directory') continue;
      const descent = await picked.handle.resolve(handle).catch(() => null);
      if (descent) return descent.reduce(childId, id);
    }
    return null;
  }
}

export class MissingPlaceError extends Error {}
