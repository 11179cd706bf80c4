import { expect, test } from 'vitest';
import { compareEntries } from './entry-order';

test('puts folders first, and numbered names in the order of their numbers', () => {
  const entries = ['run10', 'Run2', 'z/', 'a'].map(
    (name) => ({ kind: name.endsWith('/') ? 'folder' : 'file', id: name, name }) as const,
  );
  expect(entries.sort(compareEntries).map(({ name }) => name)).toEqual([
    'z/',
    'a',
    'Run2',
    'run10',
  ]);
});
