import { expect, test } from 'vitest';
import * as z from 'zod/mini';
import { temporaryFolder } from '../../core/testing/temporary-folder';
import { Store } from './store';
import { loadState, saveState } from './stored-state';

const FORMAT = { key: 'count', version: 1, schema: z.number(), initial: 0 };

test('reads back what it saved', async () => {
  const store = new Store(temporaryFolder()());
  await saveState(store, FORMAT, 7);
  expect(await store.load('count')).toBe('{"version":1,"state":7}');
  expect(await loadState(store, FORMAT)).toBe(7);
});

test.each([
  '',
  '\0\0',
  '{"version":1,"sta',
  '{"version":2,"state":7}',
  '{"version":1,"state":"7"}',
])('starts afresh from %j', async (text) => {
  const store = new Store(temporaryFolder({ 'count.txt': text })());
  expect(await loadState(store, FORMAT)).toBe(0);
});
