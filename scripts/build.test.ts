import { rmSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { temporaryFolder } from '../core/testing/temporary-folder';
import { fingerprint } from './build.js';

test('a fingerprint changes with an edit or a removal under its paths, and nothing else', () => {
  const at = temporaryFolder({ 'core/deep/a.ts': '', 'core/b.ts': '' });
  const take = () => fingerprint(at(), ['core', 'absent']);
  const first = take();
  writeFileSync(at('README.md'), 'edited');
  expect(take()).toBe(first);
  writeFileSync(at('core/deep/a.ts'), 'edited');
  const second = take();
  rmSync(at('core/b.ts'));
  expect(new Set([first, second, take()]).size).toBe(3);
});
