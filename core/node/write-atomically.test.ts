import { execFileSync } from 'node:child_process';
import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { readFile, rename } from 'node:fs/promises';
import { expect, test, vi } from 'vitest';
import { scratchFolder } from '../testing/scratch-folder';
import { checkWritable, writeAtomically } from './write-atomically';

vi.mock('node:fs/promises', async (importOriginal) => {
  const original = await importOriginal();
  return { ...original, rename: vi.fn(original.rename) };
});

test('replaces a file, keeps its mode, and leaves nothing else', async () => {
  const path = scratchFolder({ a: 'old' });
  chmodSync(path('a'), 0o764);
  await writeAtomically(path('a'), 'né');
  expect(readFileSync(path('a'), 'utf8')).toBe('né');
  expect(statSync(path('a')).mode & 0o777).toBe(0o764);
  expect(readdirSync(path())).toEqual(['a']);
});

test.each(['old', 'new'])('writes through a link to the %s file', async (name) => {
  const path = scratchFolder({ old: '' });
  symlinkSync(name, path('link'));
  await writeAtomically(path('link'), Uint8Array.of(65));
  expect(lstatSync(path('link')).isSymbolicLink()).toBe(true);
  expect(readFileSync(path(name), 'utf8')).toBe('A');
});

test('writes into a pipe rather than replace it', async () => {
  const path = scratchFolder();
  execFileSync('mkfifo', [path('pipe')]);
  const [text] = await Promise.all([
    readFile(path('pipe'), 'utf8'),
    writeAtomically(path('pipe'), 'new'),
  ]);
  expect(text).toBe('new');
  expect(statSync(path('pipe')).isFIFO()).toBe(true);
});

test('a failure half-way leaves the old file and no temporary one', async () => {
  const path = scratchFolder({ a: 'old' });
  rename.mockRejectedValueOnce(Object.assign(new Error('raw'), { code: 'ENOSPC' }));
  await expect(writeAtomically(path('a'), 'new')).rejects.toThrow('the disk is full');
  expect(readFileSync(path('a'), 'utf8')).toBe('old');
  expect(readdirSync(path())).toEqual(['a']);
});

test.each([
  ['locked', 'it is read-only'],
  ['', 'it is a folder'],
  ['none/a', 'its folder does not exist'],
  ['locked/a', 'part of its path is not a folder'],
])('refuses "%s" because %s, and can tell beforehand', async (name, reason) => {
  const path = scratchFolder({ locked: 'old' });
  chmodSync(path('locked'), 0o444);
  const message = `cannot write ${path(name)}: ${reason}`;
  await expect(checkWritable(path(name))).rejects.toThrow(message);
  await expect(writeAtomically(path(name), 'new')).rejects.toThrow(message);
  expect(readFileSync(path('locked'), 'utf8')).toBe('old');
});
