import * as z from 'zod/mini';
import type { Page } from './page';
import { KEY_PATTERN, type Store } from './store';

const KEY = z.string().check(z.regex(KEY_PATTERN));

export function serveStorage(page: Page, store: Store): void {
  page.answer('storedKeys', [], () => store.keys());
  page.answer('loadStored', [KEY], (key) => store.load(key));
  page.answer('saveStored', [KEY, z.string()], (key, text) => store.save(key, text));
  page.answer('removeStored', [KEY], (key) => store.remove(key));
}
