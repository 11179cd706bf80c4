import { renameSync, symlinkSync, truncateSync } from 'node:fs';
import { expect, test } from 'vitest';
import { MAX_MODEL_BYTES } from '../../formats/limits';
import { temporaryFolder } from '../../testing/temporary-folder';
import { listFolder, readUserFile, stampOf } from './user-files';

test('lists a link to a folder as a folder', async () => {
  const at = temporaryFolder({ 'a.wcsp': '', 'b/c.cfn': '' });
  symlinkSync(at('b'), at('link'));
  const kinds = (await listFolder(at())).map(({ name, kind }) => `${name} ${kind}`);
  expect(kinds.sort()).toEqual(['a.wcsp file', 'b folder', 'link folder']);
});

test('refuses a folder, and a file past the limit, by name', async () => {
  const at = temporaryFolder({ 'huge.wcsp': '' });
  truncateSync(at('huge.wcsp'), MAX_MODEL_BYTES + 1);
  await expect(readUserFile(at())).rejects.toThrow(`${at()}: it is not a regular file`);
  await expect(readUserFile(at('huge.wcsp'))).rejects.toThrow(/huge\.wcsp: .* limit of 1 GiB/);
});

test('stamps a file anew when another of the same size is renamed over it', async () => {
  const at = temporaryFolder({ a: '1', b: '2' });
  const before = await stampOf(at('a'));
  renameSync(at('b'), at('a'));
  expect(await stampOf(at('a'))).not.toBe(before);
  expect(await stampOf(at('b'))).toBeNull();
});
