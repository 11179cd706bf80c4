import { expect, test } from 'vitest';
import { BROKEN_WCSP, endlessWcsp, MAXIMISING_CFN, SMALL_WCSP } from '../testing/model-texts';
import { runMinplus } from '../testing/run-minplus';

/** Three countries that touch cannot make do with two colours. The island plays no part. */
const TRIANGLE = `{ "problem": { "name": "map", "mustbe": "<1" },
"variables": { "a": ["red", "blue"], "b": ["red", "blue"], "c": ["red", "blue"], "isle": 2 },
"functions": {
"ab": { "scope": ["a", "b"], "costs": [1, 0, 0, 1] },
"ferry": { "scope": ["a", "isle"], "costs": [1, 0, 0, 1] },
"bc": { "scope": ["b", "c"], "costs": [1, 0, 0, 1] },
"ac": { "scope": ["a", "c"], "costs": [1, 0, 0, 1] } } }`;

function explain(stdin, flags = [], surroundings = {}) {
  const format = stdin.startsWith('{') ? 'cfn' : 'wcsp';
  return runMinplus(['explain', `--stdin=${format}`, ...flags], { stdin, ...surroundings });
}

const json = async (stdin, ...flags) =>
  JSON.parse((await explain(stdin, [...flags, '--json'])).stdout);

test('lists the functions that rule out a solution, each with its line', async () => {
  const { status, stdout } = await explain(TRIANGLE);
  expect(status).toBe(0);
  expect(stdout.split('\n').slice(1, -1)).toEqual([
    '3 functions rule out any solution better than 1.',
    '<stdin>:4: ab(a, b)',
    '<stdin>:6: bc(b, c)',
    '<stdin>:7: ac(a, c)',
    expect.stringContaining('The set is minimal'),
  ]);
});

test('tells restrictions from the functions of the model', async () => {
  const flags = ['-x=,0=0,1=0', '-ub=5'];
  expect(await json(SMALL_WCSP, ...flags)).toEqual({
    status: 'explained',
    minimal: true,
    functions: [{ index: 1, name: null, scope: [0, 1], line: 5, column: 1 }],
    restrictions: ['0=0', '1=0'],
  });
  expect((await explain(SMALL_WCSP, flags)).stdout).toMatch(
    /1 function and 2 restrictions rule out .*\n.*f1\(x0, x1\)\n-x: x0 = 0\n/,
  );
});

test('shows a solution if there is one, in the direction of the file', async () => {
  expect(await json(MAXIMISING_CFN, '-ub=2.74')).toEqual({
    status: 'solvable',
    objective: '2.75',
    solution: [1, 1],
  });
  expect((await explain(MAXIMISING_CFN, ['-ub=2.74'])).stdout).toContain('the score 2.75.\n 1 1\n');
});

test('says when the bound alone is the cause', async () => {
  expect((await explain(SMALL_WCSP, ['-ub=0'])).stdout).toContain('The bound alone is the cause');
});

test('admits to knowing nothing if time runs out before any proof', async () => {
  expect(await json(endlessWcsp(), '-ub=1', '-timer=0.05')).toEqual({ status: 'unknown' });
});

test('Ctrl-C ends the search, and says so', async () => {
  const { status, stdout } = await explain(endlessWcsp(), ['-ub=1'], { interruptAt: 'Read' });
  expect(status).toBe(0);
  expect(stdout).toContain('The search was stopped before');
});

test('refuses a broken model, and a flag that would do nothing', async () => {
  expect((await explain(BROKEN_WCSP)).status).toBe(1);
  expect(await explain(SMALL_WCSP, ['-B=1'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('explain does not take -B=1'),
  });
});
