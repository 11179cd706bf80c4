import { expect, test } from 'vitest';
import { MAXIMISING_CFN, SMALL_WCSP } from '../testing/model-texts';
import { runMinplus } from '../testing/run-minplus';
import { scratchFolder } from '../testing/scratch-folder';

function evaluate(assignments, ...flags) {
  const path = scratchFolder({ 'a.wcsp': SMALL_WCSP, 'a.sol': assignments });
  return runMinplus(['eval', path('a.wcsp'), path('a.sol'), ...flags]);
}

test('prints the cost of each line, and inf for a forbidden one', async () => {
  const result = await evaluate('0 0\n0 1\n1 0\n1 1');
  expect(result).toEqual({ status: 0, stdout: '5\n3\n4\ninf\n', stderr: '' });
});

test('reads a file saved as UTF-16', async () => {
  const { stdout } = await evaluate(Buffer.from('\uFEFF0 1\r\n1 1\r\n', 'utf16le'), '--json');
  expect(JSON.parse(stdout)).toEqual({ costs: ['3', 'inf'] });
});

test('reads names from a pipe, and answers in the units of the file', async () => {
  const path = scratchFolder({ 'a.cfn': MAXIMISING_CFN });
  const stdin = 'tea large\ncup=small drink=coffee\n';
  expect((await runMinplus(['eval', path('a.cfn'), '-'], { stdin })).stdout).toBe('2.75\n1.50\n');
});

test('a mistake is placed, and no cost is printed', async () => {
  expect(await evaluate('0 0\n0 2\n')).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('a.sol:2:3: error: value 2 is outside'),
  });
});

test('an empty file does not pass in silence', async () => {
  expect((await evaluate('')).stderr).toContain('holds no assignment');
});
