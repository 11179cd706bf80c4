import { expect, test } from 'vitest';
import { version } from '../../package.json';
import { OPTION_TABLE } from '../run/option-table';
import { runMinplus } from '../testing/run-minplus';

test('--version prints the version of the package', async () => {
  expect(await runMinplus(['--version'])).toMatchObject({ stdout: `minplus ${version}\n` });
});

test('--help lists every option within 80 columns', async () => {
  const { status, stdout } = await runMinplus(['--help']);
  expect(status).toBe(0);
  for (const { flag, help } of OPTION_TABLE) {
    expect(stdout).toContain(`\n  ${flag}`);
    expect(stdout.replace(/\s+/g, ' ')).toContain(help);
  }
  expect(stdout).not.toMatch(/.{81}/);
});

test.each([
  ['', 'no model given'],
  ['none.wcsp', 'cannot read none.wcsp: no such file'],
  ['-- -none.wcsp', 'cannot read -none.wcsp'],
  ['.', 'it is a folder'],
  ['a.wcsp b.wcsp', 'several files is not implemented yet'],
  ['a.wcsp --stdin=wcsp', 'a.wcsp is too many'],
  ['--stdin=txt', 'expected wcsp or cfn'],
  ['a.wcsp -ub 5', '-ub needs a value'],
  ['a.wcsp --jsno', 'did you mean --json?'],
  ['a.wcsp -vns', '-vns is not implemented yet'],
  ['a.wcsp -s=4', 'the style 1, 2 or 3'],
  ['a.wcsp -w=', 'needs a file name'],
  ['chekc a.wcsp', 'did you mean check?'],
  ['convert a.wcsp', 'convert is not implemented yet'],
  ['check a.wcsp -k=1', 'check does not take -k=1'],
  ['ide -k=1', 'ide does not take'],
  ['eval a.wcsp', 'eval FILE ASSIGNMENTS'],
  ['eval --stdin=wcsp -', 'cannot both'],
])('"minplus %s" is wrong usage', async (line, message) => {
  const args = line.split(' ').filter(Boolean);
  const text = await runMinplus(args);
  expect(text).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(message) });

  const json = await runMinplus(['--json', ...args]);
  expect(json.status).toBe(2);
  expect(JSON.parse(json.stdout).diagnostics).toMatchObject([
    { code: 'wrong-usage', message: expect.stringContaining(message) },
  ]);
});
