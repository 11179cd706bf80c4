import type { Entry } from '../host/host';
import type { Slice } from '../store/slice';

export interface ExplorerSlice {
  readonly folder: Entry | null;
  /** The entries of each expanded folder, the top one included, by its id. */
  readonly listings: ReadonlyMap<string, readonly Entry[]>;
  readonly setFolder: (folder: Entry | null) => void;
  /** Expands a folder with these entries, or collapses it given null. */
  readonly setListing: (folderId: string, entries: readonly Entry[] | null) => void;
}

export const createExplorerSlice: Slice<ExplorerSlice> = (set, get) => ({
  folder: null,
  listings: new Map(),
  setFolder: (folder) => set({ folder, listings: new Map() }),
  setListing(folderId, entries) {
    const listings = new Map(get().listings);
    if (entries) listings.set(folderId, entries);
    else listings.delete(folderId);
    set({ listings });
  },
});
