import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { runMinplus } from '../testing/run-minplus';
import { scratchFolder } from '../testing/scratch-folder';

/** A chain of three variables, whose two functions cost 1 and 2 throughout. */
const CHAIN = 'chain 3 2 2 10\n2 2 2\n2 0 1 1 0\n2 1 2 2 0\n';
const FILES = {
  'good.cov': '0 -1 1 2\n1 0 0 1\n',
  'bad.cov': '0 -1 1 2\n1 0 0\n',
  list: '2 1 0\n',
};

const run = (...args) => runMinplus([...args, '--stdin=wcsp'], { stdin: CHAIN });

test('prints the measures and the clusters', async () => {
  const { status, stdout } = await run('decompose', '-O=-7');
  expect(status).toBe(0);
  expect(stdout).toMatch(
    /width +: 1\n.*height : 3\nNumber of clusters +: 2\n.*lower bound +: 1\n/s,
  );
  expect(stdout).toContain('Cluster 1, below 0: proper {x2}, separator {x1}\n');
});

test('answers in JSON', async () => {
  expect(JSON.parse((await run('decompose', '-O=-7', '--json')).stdout)).toMatchObject({
    width: 1,
    clusters: [
      { id: 0, parent: null, variables: [0, 1] },
      { id: 1, parent: 0, variables: [1, 2] },
    ],
  });
});

test('converts between formats, to a file or to standard output', async () => {
  const path = scratchFolder(FILES);
  await run('decompose', path('good.cov'), `-w=${path('out.td')}`);
  expect(readFileSync(path('out.td'), 'utf8')).toBe('s td 2 2 3\nb 1 2 3\nb 2 1 2\n1 2\n');
  expect((await run('decompose', `-O=${path('list')}`, '--format=order')).stdout).toBe(FILES.list);
});

test('solves along a file, and warns if there is no -B to do so', async () => {
  const path = scratchFolder(FILES)('good.cov');
  expect(await run(path, '-B=1')).toEqual({
    status: 0,
    stdout: expect.stringMatching(/Tree decomposition width +: 1\n.*Optimum: 3 /s),
    stderr: '',
  });
  expect((await run(path)).stderr).toContain('warning: Without -B');
});

test.each(['solve', 'decompose'])(
  '%s refuses a file that does not fit the model',
  async (command) => {
    expect(await run(command, scratchFolder(FILES)('bad.cov'), '-B=1')).toEqual({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining('bad.cov:2:1: error: function 0 is not covered'),
    });
  },
);

test.each([
  ['decompose -k=1', 'does not take -k=1'],
  ['decompose -w=tree.txt', 'one of the suffixes'],
  ['decompose --format=dot', 'expected one of cov, order, dec, td'],
  ['decompose --format=td --json', 'both want standard output'],
  ['decompose -R=9', 'numbered 0 to 1'],
  ['a.cov -O=-3', 'keep one'],
  ['-O=-10', 'expected -1, -2'],
  ['--format=td', 'belongs to the decompose command'],
])('%s is wrong usage', async (line, words) => {
  expect(await run(...line.split(' '))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(words),
  });
});
