import { expect, test } from 'vitest';
import { temporaryFolder } from '../../core/testing/temporary-folder';
import { Store } from './store';

test('is empty before its folder exists', async () => {
  const store = new Store(temporaryFolder()('new'));
  expect([await store.keys(), await store.load('a')]).toEqual([[], null]);
});

test('applies calls in the order they were made, even if none is waited for', async () => {
  const store = new Store(temporaryFolder({ '.minplus-left.tmp': '' })());
  void store.save('a', 'long'.repeat(1_000_000));
  void store.save('a', 'naïve');
  void store.save('b', '');
  void store.remove('b');
  expect([await store.keys(), await store.load('a')]).toEqual([['a'], 'naïve']);
});

test('names the file of a save that fails, and goes on working', async () => {
  const at = temporaryFolder({ 'a.txt/obstacle': '' });
  const store = new Store(at());
  await expect(store.save('a', '1')).rejects.toThrow(`cannot write ${at('a.txt')}: it is a folder`);
  await store.save('b', '2');
  expect(await store.load('b')).toBe('2');
});
