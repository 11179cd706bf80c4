import { rmSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { temporaryFolder } from '../core/testing/temporary-folder';
import { missingPackages } from './packages.js';

test('finds packages that are outdated, or whose installation was cut short', () => {
  const at = temporaryFolder({
    'package-lock.json': JSON.stringify({
      packages: { '': { devDependencies: { a: '^1' } }, 'node_modules/a': { version: '1.2.0' } },
    }),
    'node_modules/.package-lock.json': '',
    'node_modules/a/package.json': '{ "version": "1.1.0" }',
  });
  expect(missingPackages(at())).toEqual(['a']);
  writeFileSync(at('node_modules/a/package.json'), '{ "version": "1.2.0" }');
  expect(missingPackages(at())).toEqual([]);
  rmSync(at('node_modules/.package-lock.json'));
  expect(missingPackages(at())).toEqual(['a']);
});
