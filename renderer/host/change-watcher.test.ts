import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { ChangeWatcher, POLL_MILLISECONDS } from './change-watcher';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const polls = (count: number) => vi.advanceTimersByTimeAsync(count * POLL_MILLISECONDS);

async function watched() {
  const file: { stamp: string | null | Error } = { stamp: 'first' };
  const watcher = new ChangeWatcher(async () => {
    if (file.stamp instanceof Error) throw file.stamp;
    return file.stamp;
  });
  const changes: string[] = [];
  const stop = watcher.watch('a', (change) => changes.push(change));
  await polls(3);
  return { file, watcher, changes, stop };
}

test('tells of a change, a deletion and a return, once each', async () => {
  const { file, changes } = await watched();
  for (const stamp of ['second', null, 'third']) {
    file.stamp = stamp;
    await polls(5);
  }
  expect(changes).toEqual(['changed', 'deleted', 'changed']);
});

test('takes a save by deleting and rewriting for one change', async () => {
  const { file, changes } = await watched();
  for (const stamp of [null, 'half', 'whole']) {
    file.stamp = stamp;
    await polls(1);
  }
  await polls(5);
  expect(changes).toEqual(['changed']);
});

test('ignores our own write, however slow, but not the change after it', async () => {
  const { file, watcher, changes } = await watched();
  void watcher.quietly('a', async () => {
    file.stamp = 'ours';
    await new Promise((resolve) => setTimeout(resolve, 5 * POLL_MILLISECONDS));
  });
  await polls(10);
  expect(changes).toEqual([]);
  file.stamp = 'theirs';
  await polls(5);
  expect(changes).toEqual(['changed']);
});

test('keeps watching after a write that failed', async () => {
  const { file, watcher, changes } = await watched();
  await expect(watcher.quietly('a', () => Promise.reject(new Error('full')))).rejects.toThrow(
    'full',
  );
  file.stamp = 'theirs';
  await polls(5);
  expect(changes).toEqual(['changed']);
});

test('does not take a file that is out of reach for a deleted one', async () => {
  const { file, changes } = await watched();
  for (const stamp of [new Error('offline'), 'first']) {
    file.stamp = stamp;
    await polls(5);
  }
  expect(changes).toEqual([]);
});

test('falls silent and leaves no timer once unsubscribed', async () => {
  const { file, changes, stop } = await watched();
  stop();
  file.stamp = 'second';
  await polls(5);
  expect(changes).toEqual([]);
  expect(vi.getTimerCount()).toBe(0);
});
