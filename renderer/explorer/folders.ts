import { host } from '../host/current';
import type { Entry } from '../host/host';
import { DeferredJob } from '../store/deferred-job';
import { followKeys } from '../store/follow-keys';
import { useStore } from '../store/store';

const REFRESH_DELAY_MS = 200;

export async function showFolder(folder: Entry): Promise<void> {
  const entries = await host.files.list(folder.id);
  useStore.getState().setFolder(folder);
  useStore.getState().setListing(folder.id, entries);
}

export async function toggleFolder(id: string): Promise<void> {
  const { listings, setListing } = useStore.getState();
  setListing(id, listings.has(id) ? null : await host.files.list(id));
}

/** Lists each expanded folder again when its content changes. */
export function watchFolders(): void {
  const watch = followKeys((id) => {
    const refresh = new DeferredJob(
      async () => {
        const entries = await host.files.list(id);
        if (useStore.getState().listings.has(id)) useStore.getState().setListing(id, entries);
      },
      () => useStore.getState().setListing(id, null),
    );
    return host.files.watch(id, () => refresh.request(REFRESH_DELAY_MS));
  });
  useStore.subscribe(({ listings }, previous) => {
    if (listings !== previous.listings) watch(listings.keys());
  });
}
