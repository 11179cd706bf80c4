import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import * as z from 'zod/mini';
import { createStore } from 'zustand';
import type { StorageHost } from '../host/host';
import { persist } from './persistence';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

async function start(stored: Record<string, string>, overrides: Partial<StorageHost> = {}) {
  const store = createStore(() => ({ size: 1, other: 0 }));
  const save = vi.fn(async (key: string, text: string) => void (stored[key] = text));
  const errors: unknown[] = [];
  const flush = await persist(
    store,
    {
      keys: async () => Object.keys(stored),
      load: async (key) => stored[key] ?? null,
      save,
      remove: async (key) => void Reflect.deleteProperty(stored, key),
      ...overrides,
    },
    {
      key: 'pane',
      version: 2,
      schema: z.object({ size: z.number() }),
      migrations: { 1: (width) => ({ size: width }) },
      select: ({ size }) => ({ size }),
      restore: (data) => store.setState(data),
    },
    (error) => errors.push(error),
  );
  return { store, save, flush, errors };
}

test('what one start stored, the next one has', async () => {
  const stored = {};
  const first = await start(stored);
  first.store.setState({ size: 7 });
  await first.flush();
  expect(stored).toEqual({ pane: '{"version":2,"data":{"size":7}}' });
  expect((await start(stored)).store.getState().size).toBe(7);
});

test('many changes make one write, and changes to other state make none', async () => {
  const { store, save } = await start({});
  for (const size of [2, 3, 4]) store.setState({ size });
  await vi.runAllTimersAsync();
  store.setState({ other: 1 });
  await vi.runAllTimersAsync();
  expect(save).toHaveBeenCalledTimes(1);
});

test('an earlier version is migrated', async () => {
  const { store } = await start({ pane: '{"version":1,"data":9}' });
  expect(store.getState().size).toBe(9);
});

test.each([
  ['cut off', '{"version":2,"da'],
  ['empty', ''],
  ['null', 'null'],
  ['of the wrong shape', '{"version":2,"data":{"size":"wide"}}'],
  ['from a later release', '{"version":3,"data":{"size":5}}'],
])('data that is %s is set aside, and the defaults hold', async (_, text) => {
  const stored: Record<string, string> = { pane: text };
  const { store, flush } = await start(stored);
  expect(store.getState().size).toBe(1);
  store.setState({ size: 2 });
  await flush();
  expect(stored['unreadable-pane']).toBe(text);
});

test('a failed write is reported, and tried again', async () => {
  const save = vi.fn().mockRejectedValueOnce(new Error('disk full'));
  const { store, flush, errors } = await start({}, { save });
  store.setState({ size: 2 });
  await flush();
  await flush();
  expect(errors).toEqual([new Error('disk full')]);
  expect(save).toHaveBeenCalledTimes(2);
});
