import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { BROKEN_WCSP, endlessWcsp, MAXIMISING_CFN, SMALL_WCSP } from '../testing/model-texts';
import { runMinplus } from '../testing/run-minplus';
import { scratchFolder } from '../testing/scratch-folder';

const solveWcsp = (stdin, flags = [], surroundings = {}) =>
  runMinplus(['--stdin=wcsp', ...flags], { stdin, ...surroundings });

test('prints the optimum, and with -s the solution', async () => {
  const { status, stdout } = await solveWcsp(SMALL_WCSP, ['-s']);
  expect(status).toBe(0);
  expect(stdout).toMatch(/^Read 2 variables.*\nNew solution: 3 [^\n]*\n 0 1\n.*Optimum: 3 .*end/s);
});

test('an invalid model is not solved', async () => {
  expect(await solveWcsp(BROKEN_WCSP)).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('<stdin>:4:1: error:'),
  });
});

test('Ctrl-C prints the bounds and the best solution', async () => {
  const { status, stdout } = await solveWcsp(endlessWcsp(), [], { interruptAt: 'New solution' });
  expect(status).toBe(0);
  expect(stdout).toMatch(/\nDual bound: \d+\nPrimal bound: \d+ .*\n( \d){40}\nend\.\n$/);
});

test('the search ends when nobody reads its output', async () => {
  expect(await solveWcsp(endlessWcsp(), [], { closeAt: 'Read' })).toMatchObject({ status: 0 });
});

describe('--json', () => {
  test('has just the promised fields, in the units of the file', async () => {
    const { stdout } = await runMinplus(['--stdin=cfn', '--json'], { stdin: MAXIMISING_CFN });
    expect(JSON.parse(stdout)).toEqual({
      status: 'optimal',
      objective: '2.75',
      bound: '2.75',
      solution: [1, 1],
      nodes: expect.any(Number),
      backtracks: expect.any(Number),
      seconds: expect.any(Number),
    });
  });

  test('has nulls where there is no solution', async () => {
    const { status, stdout } = await solveWcsp(SMALL_WCSP, ['-ub=3', '--json']);
    expect(status).toBe(0);
    expect(JSON.parse(stdout)).toMatchObject({
      status: 'infeasible',
      objective: null,
      bound: null,
      solution: null,
    });
  });

  test('answers an invalid model with its diagnostics', async () => {
    const { status, stdout } = await solveWcsp(BROKEN_WCSP, ['--json']);
    expect(status).toBe(1);
    expect(JSON.parse(stdout).diagnostics).toMatchObject([{ line: 4 }]);
  });

  test('sends warnings and -s to standard error', async () => {
    const repeated = SMALL_WCSP.replace('2 0 1 0 3', '2 0 1 0 4\n0 0 5');
    const { stdout, stderr } = await solveWcsp(repeated, ['-s', '--json']);
    expect(JSON.parse(stdout).objective).toBe('3');
    expect(stderr).toMatch(/warning: .*\n 0 1\n$/s);
  });
});

describe('-w', () => {
  test.each([
    [1, '1 1\n'],
    [2, 'tea large\n'],
    [3, 'drink=tea cup=large\n'],
  ])('writes style %i', async (style, text) => {
    const path = scratchFolder({ 'a.cfn': MAXIMISING_CFN });
    await runMinplus([path('a.cfn'), `-w=${style}`, `-w=${path('a.sol')}`]);
    expect(readFileSync(path('a.sol'), 'utf8')).toBe(text);
  });

  test('leaves no older solution behind when there is none', async () => {
    const path = scratchFolder({ 'a.sol': '0 1\n' });
    await solveWcsp(SMALL_WCSP, ['-ub=3', `-w=${path('a.sol')}`]);
    expect(readFileSync(path('a.sol'), 'utf8')).toBe('');
  });

  test('finishes the search even if nobody reads its output', async () => {
    const path = scratchFolder();
    await solveWcsp(SMALL_WCSP, [`-w=${path('a.sol')}`], { closeAt: 'Read' });
    expect(readFileSync(path('a.sol'), 'utf8')).toBe('0 1\n');
  });

  test.each([
    ['none/a.sol', 'its folder does not exist'],
    ['a.wcsp', 'would overwrite the model'],
  ])('refuses %s before the search', async (name, message) => {
    const path = scratchFolder({ 'a.wcsp': SMALL_WCSP });
    expect(await runMinplus([path('a.wcsp'), `-w=${path(name)}`])).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
  });
});
