import path from 'node:path';
import { expect, test } from 'vitest';
import { pathsIn } from './command-line';

const cwd = path.resolve('models');

test.each([
  [['electron', '--no-sandbox', '.', 'a b.wcsp'], true],
  [['minplus', '--user-data-dir=profile', 'a b.wcsp'], false],
])('finds the file in %j', (argv, unpackaged) => {
  expect(pathsIn(argv, unpackaged, cwd)).toEqual([path.join(cwd, 'a b.wcsp')]);
});
