import { expect, test } from 'vitest';
import { BROKEN_WCSP, SMALL_WCSP } from '../testing/model-texts';
import { runMinplus } from '../testing/run-minplus';

const check = (stdin, ...flags) => runMinplus(['check', '--stdin=wcsp', ...flags], { stdin });

test('a sound model has no problems', async () => {
  expect(await check(SMALL_WCSP)).toEqual({ status: 0, stdout: 'No problems.\n', stderr: '' });
});

test('an error is shown on its line', async () => {
  const { status, stdout } = await check(BROKEN_WCSP);
  expect(status).toBe(1);
  expect(stdout).toMatch(/^<stdin>:4:1: error: .+\n {2}7 4\n {2}\^\n1 error\.\n$/);
});

test('a warning does not fail the check', async () => {
  const { status, stdout } = await check(SMALL_WCSP.replace('1 1 6', '0 1 3'));
  expect(status).toBe(0);
  expect(stdout).toContain('1 warning.');
});

test('--json has just the promised fields', async () => {
  const [code, message] = [expect.any(String), expect.any(String)];
  expect(JSON.parse((await check(BROKEN_WCSP, '--json')).stdout)).toEqual({
    diagnostics: [
      { severity: 'error', line: 4, column: 1, endLine: 4, endColumn: 2, code, message },
    ],
  });
});
