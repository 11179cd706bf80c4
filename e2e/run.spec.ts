import { BROKEN, endlessModel, HOUSE, IMPOSSIBLE, PROFIT } from './run/models';
import {
  button,
  figure,
  open,
  option,
  runStatus,
  runUntil,
  showOptions,
  showTab,
} from './run/screen';
import { expect, test } from './support/test';

const SEARCHING = /Running · best \d+/;

test('Pause freezes the search, Resume goes on, and Stop keeps the best', async ({ app }) => {
  const page = await open(app, 'endless.cfn', endlessModel());
  await expect(runStatus(page)).toHaveText('Idle');
  await runUntil(page, SEARCHING);

  await button(page, 'Pause').click();
  await expect(runStatus(page)).toContainText('Paused');
  await page.waitForTimeout(500);
  const nodes = await figure(page, 'Nodes');
  await page.waitForTimeout(500);
  expect(await figure(page, 'Nodes')).toBe(nodes);

  await button(page, 'Resume').click();
  await expect.poll(() => figure(page, 'Nodes')).toBeGreaterThan(nodes);

  const best = await figure(page, 'Best');
  await button(page, 'Stop').click();
  await expect(runStatus(page)).toContainText(/Stopped · best \d+ · bound \d+ · gap/);
  expect(await figure(page, 'Best')).toBeLessThanOrEqual(best);

  await page.keyboard.press('F5');
  await expect(runStatus(page)).toContainText(SEARCHING);
});

test('each model keeps its own run', async ({ app }) => {
  const page = await open(app, 'endless.cfn', endlessModel());
  await runUntil(page, SEARCHING);

  app.write('profit.cfn', PROFIT);
  await app.answerOpenDialog('profit.cfn');
  await page.keyboard.press('ControlOrMeta+O');
  await expect(runStatus(page)).toHaveText('Idle');
  await runUntil(page, 'Optimal · best 4.75 · bound 4.75 · gap 0 %');
  await expect(page.getByRole('group', { name: 'Legend' })).toContainText('Upper bound');

  await button(page, 'Also solving endless.cfn').click();
  await expect(runStatus(page)).toContainText(SEARCHING);
});

test(
  'no solver outlives Stop or its tab, and one that dies leaves its solutions',
  { tag: '@electron' },
  async ({ app }) => {
    const page = await open(app, 'endless.cfn', endlessModel());
    for (const keys of ['Shift+F5', 'ControlOrMeta+W']) {
      await runUntil(page, SEARCHING);
      expect(await app.desktop.solverPids()).toHaveLength(1);
      await page.keyboard.press(keys);
      await expect.poll(() => app.desktop.solverPids()).toEqual([]);
    }
    await expect(runStatus(page)).toHaveText('Idle');

    await app.answerOpenDialog('endless.cfn');
    await app.menu('File', 'Open File…');
    await runUntil(page, SEARCHING);
    const [solver] = await app.desktop.solverPids();
    process.kill(solver, 'SIGKILL');

    await expect(runStatus(page)).toContainText(/Failed · best \d+/);
    await showTab(page, 'Solutions');
    await expect(page.getByRole('alert').filter({ hasText: 'solver' })).toBeVisible();
    await expect(button(page, 'Export solution')).toBeEnabled();
    await runUntil(page, SEARCHING);
  },
);

test('a model with errors is not solved', async ({ app }) => {
  const page = await open(app, 'broken.wcsp', BROKEN);
  await runUntil(page, 'Failed · the model has errors');
  await expect(page.getByRole('tab', { name: 'Problems', selected: true })).toBeVisible();
});

test('a model with no solution says so', async ({ app }) => {
  const page = await open(app, 'impossible.wcsp', IMPOSSIBLE);
  await runUntil(page, /^Infeasible$/);
  await showTab(page, 'Solutions');
  await expect(page.getByText('The model has no solution.')).toBeVisible();
});

test('results are marked after an edit, and Run solves the edited text', async ({ app }) => {
  const page = await open(app, 'one.wcsp', 'one 1 1 1 999\n1\n1 0 4 0');
  await runUntil(page, 'Optimal · best 4 ');

  await page.locator('.monaco-editor').click();
  for (const key of ['ControlOrMeta+End', 'ArrowLeft', 'ArrowLeft', '2']) {
    await page.keyboard.press(key);
  }
  await expect(runStatus(page)).toContainText(/best 4 .*earlier version/);
  await expect(page.getByText('these results are of an earlier version')).toBeVisible();

  await runUntil(page, 'Optimal · best 42 ');
  await expect(runStatus(page)).not.toContainText('earlier version');
});

test('the log is copied by its button, or as a selection', async ({ app }) => {
  const page = await open(app, 'house.cfn', HOUSE);
  await runUntil(page, 'Optimal');
  await showTab(page, 'Log');
  const log = page.getByRole('log', { name: 'Solver output' });
  await log.getByText('Optimum: 2669').dblclick({ position: { x: 10, y: 9 } });
  await page.keyboard.press('ControlOrMeta+C');
  await expect.poll(() => app.clipboardText()).toBe('Optimum');

  await button(page, 'Copy log').click();
  await expect.poll(() => app.clipboardText()).toMatch(/^Read [^]*\nend\.\n$/);
});

test('the run form checks, applies, shows and keeps its options', async ({ app }) => {
  let page = await open(app, 'endless.cfn', endlessModel());
  let form = await showOptions(page);
  await option(page, 'Backtrack limit').fill('many');
  await expect(form.getByRole('alert')).toHaveText('Expected a whole number, 0 or more.');
  await button(page, 'Run').click();
  await expect(page.getByText('Correct or reset the option “Backtrack limit”')).toBeVisible();

  await option(page, 'Backtrack limit').fill('500');
  await option(page, 'Local consistency').selectOption({ label: 'AC' });
  await option(page, 'Last conflict').uncheck();
  await button(page, 'Copy command line').click();
  await expect.poll(() => app.clipboardText()).toBe('minplus endless.cfn -bt=500 -k=1 -c:');
  await runUntil(page, 'Feasible');
  await expect(page.getByText('The backtrack limit was reached')).toBeVisible();

  page = await app.restart({ open: ['endless.cfn'] });
  await expect(button(page, 'Options -bt=500 -k=1 -c:')).toBeVisible();
  form = await showOptions(page);
  await button(page, 'Reset -k').click();
  await expect(form.getByRole('code')).toHaveText('minplus endless.cfn -bt=500 -c:');
  await button(page, 'Reset all').click();
  await expect(form.getByRole('code')).toHaveText('minplus endless.cfn');
});
