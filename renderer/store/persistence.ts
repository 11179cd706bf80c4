/** Keeps a part of the store in the host's storage. */
import type { StoreApi } from 'zustand';
import type { StorageHost } from '../host/host';
import { DeferredJob } from './deferred-job';
import { loadStored, serialise, type StoredFormat } from './stored';

export interface Persisted<State, Data> extends StoredFormat<Data> {
  readonly select: (state: State) => Data;
  /** Called at start, if anything usable was stored. */
  readonly restore: (data: Data, state: State) => void | Promise<void>;
}

const WRITE_DELAY_MS = 250;

/** Restores, then writes shortly after each change. Resolves to a function that writes at once. */
export async function persist<State, Data>(
  store: Pick<StoreApi<State>, 'getState' | 'subscribe'>,
  storage: StorageHost,
  part: Persisted<State, Data>,
  onError: (error: unknown) => void,
): Promise<() => Promise<void>> {
  const current = (): string => serialise(part, part.select(store.getState()));
  let written = current();
  try {
    const data = await loadStored(storage, part);
    if (data !== null) {
      written = serialise(part, data);
      await part.restore(data, store.getState());
    }
  } catch (error) {
    onError(error);
  }

  const write = new DeferredJob(async () => {
    const text = current();
    if (text === written) return;
    await storage.save(part.key, text);
    written = text;
  }, onError);
  store.subscribe(() => write.request(WRITE_DELAY_MS));
  write.request(WRITE_DELAY_MS);
  return () => write.flush();
}
