import type { Page } from './page';
import { isText } from './shapes';
import { isKey, type Store } from './store';

export function serveStorage(page: Page, store: Store): void {
  page.answer('storedKeys', [], () => store.keys());
  page.answer('loadStored', [isKey], (key) => store.load(key));
  page.answer('saveStored', [isKey, isText], (key, text) => store.save(key, text));
  page.answer('removeStored', [isKey], (key) => store.remove(key));
}
