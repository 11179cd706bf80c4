const STORE = 'values';

/** Values by key, in an IndexedDB database of their own. Each write is atomic. */
export class Shelf<Value> {
  private readonly opening: Promise<IDBDatabase>;

  constructor(name: string) {
    const request = indexedDB.open(`minplus-${name}`, 1);
    request.onupgradeneeded = () => request.result.createObjectStore(STORE);
    this.opening = new Promise((resolve, reject) => {
      request.onsuccess = () => resolve(request.result);
      request.onerror = () => reject(storageError(request.error));
    });
  }

  async keys(): Promise<string[]> {
    const keys = await this.transact('readonly', (store) => store.getAllKeys());
    return keys.filter((key) => typeof key === 'string');
  }

  async get(key: string): Promise<Value | null> {
    const read = (store: IDBObjectStore) => store.get(key) as IDBRequest<Value | undefined>;
    return (await this.transact('readonly', read)) ?? null;
  }

  async put(key: string, value: Value): Promise<void> {
    await this.transact('readwrite', (store) => store.put(value, key));
  }

  async remove(key: string): Promise<void> {
    await this.transact('readwrite', (store) => store.delete(key));
  }

  private async transact<Result>(
    mode: IDBTransactionMode,
    ask: (store: IDBObjectStore) => IDBRequest<Result>,
  ): Promise<Result> {
    const transaction = (await this.opening).transaction(STORE, mode);
    const request = ask(transaction.objectStore(STORE));
    // Left to itself, it would commit too late for a page that is closing.
    transaction.commit();
    return new Promise((resolve, reject) => {
      transaction.oncomplete = () => resolve(request.result);
      transaction.onabort = () => reject(storageError(transaction.error));
    });
  }
}

function storageError(cause: DOMException | null): Error {
  return new Error(`cannot use the browser’s storage: ${cause?.message ?? 'refused'}`, { cause });
}
