import { expect, test } from 'vitest';
import { parsePlan } from './plan';

test('flags for the solvers follow a double dash', () => {
  expect(parsePlan(['a', '--runs=5', 'b', '--', '-k=1'])).toEqual({
    files: ['a', 'b'],
    runs: 5,
    flags: ['-k=1'],
  });
});

test.each(['--runs=2', 'a --runs=0', 'a -k=1'])('"%s" is no plan', (line) => {
  expect(parsePlan(line.split(' '))).toBeUndefined();
});
