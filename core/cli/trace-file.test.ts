import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readRunFile } from '../run/saved/run-file';
import { endlessWcsp, SMALL_WCSP } from '../testing/model-texts';
import { runMinplus } from '../testing/run-minplus';
import { scratchFolder } from '../testing/scratch-folder';

const open = async (path) => (await readRunFile(readFileSync(path))).run;

test('--trace records the model, the options and what was printed', async () => {
  const path = scratchFolder({ 'a.wcsp': SMALL_WCSP });
  const { stdout } = await runMinplus([path('a.wcsp'), '-seed=3', `--trace=${path('a.mprun')}`]);
  const run = await open(path('a.mprun'));
  expect(run).toMatchObject({ fileName: 'a.wcsp', options: { seed: 3 }, log: stdout });
  expect(new TextDecoder().decode(run.text)).toBe(SMALL_WCSP);
});

test('Ctrl-C still writes the run, with a node for each that was counted', async () => {
  const path = scratchFolder();
  await runMinplus(['--stdin=wcsp', `--trace=${path('a.mprun')}`], {
    stdin: endlessWcsp(),
    interruptAt: 'New solution',
  });
  const { verdict, trace, progress, fileName } = await open(path('a.mprun'));
  expect(fileName).toBe('stdin.wcsp');
  expect(verdict).toEqual({ kind: 'ended', status: 'feasible', interruption: 'stopped' });
  expect(trace.reduce((sum, { count }) => sum + count, 0)).toBe(progress.nodes + 1);
});

test.each([
  ['nowhere/a.mprun', 'cannot write'],
  ['a.wcsp', 'would overwrite the model'],
  ['sol', 'would overwrite the solution file'],
])('--trace=%s is refused before the search', async (name, message) => {
  const path = scratchFolder({ 'a.wcsp': SMALL_WCSP });
  const outcome = await runMinplus([path('a.wcsp'), `-w=${path('sol')}`, `--trace=${path(name)}`]);
  expect(outcome).toMatchObject({ status: 2, stdout: '' });
  expect(outcome.stderr).toContain(message);
});

test('--trace needs a file', async () => {
  expect((await runMinplus(['a.wcsp', '--trace'])).stderr).toContain('needs a file name');
});
