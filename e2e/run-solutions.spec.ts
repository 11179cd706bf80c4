import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { floodModel, HOUSE, PROFIT } from './run/models';
import {
  button,
  open,
  option,
  runStatus,
  runUntil,
  showOptions,
  showTab,
  solutionList,
} from './run/screen';
import { ROOT } from './support/machine';
import { expect, test } from './support/test';

async function exportTo(app, name, start = () => button(app.page, 'Export solution').click()) {
  await app.answerSaveDialog(name);
  await start();
  await expect(() => expect(app.read(name)).toMatch(/\n$/)).toPass({ timeout: 15_000 });
  return app.read(name);
}

async function chooseFromMenu(page, name) {
  await button(page, 'More ways to export or copy').click();
  await page.getByRole('menuitem', { name }).click();
}

function evaluate(app, model, solutions) {
  const cli = path.join(ROOT, 'dist/cli/minplus.cjs');
  const args = [cli, 'eval', app.path(model), app.path(solutions)];
  return execFileSync(process.execPath, args, { encoding: 'utf8' }).trim().split('\n').map(Number);
}

async function openFlood(app, bits, idleVariables) {
  const page = await open(app, 'flood.cfn', floodModel(bits, idleVariables));
  await showOptions(page);
  await option(page, 'Best-first dive limit').fill('');
  await option(page, 'Static variable order').check();
  await option(page, 'Local consistency').selectOption({ label: 'NC' });
  await option(page, 'Phase saving').uncheck();
  await option(page, 'Variable elimination').selectOption({ label: 'Off' });
  await option(page, 'Dead-end elimination').selectOption({ label: 'Off' });
  return page;
}

const chosenRow = (page) => solutionList(page).getByRole('row', { selected: true });
const chosenCell = (page, column) => chosenRow(page).getByRole('gridcell').nth(column);

test('an exported solution costs the same on the command line', async ({ app }) => {
  const page = await open(app, 'house.cfn', HOUSE);
  await runUntil(page, 'Optimal · best 2669 · bound 2669');
  await showTab(page, 'Solutions');
  await expect(page.getByRole('table', { name: 'Values' })).toContainText(/wallgreen.*rooftile/);

  expect(await exportTo(app, 'best.sol')).toBe('1 0 1\n');
  expect(evaluate(app, 'house.cfn', 'best.sol')).toEqual([2669]);

  await chooseFromMenu(page, 'Copy names and values');
  await expect.poll(() => app.clipboardText()).toBe('wall=green door=red roof=tile');
});

test('CSV holds no live formula', async ({ app }) => {
  const page = await open(app, 'profit.cfn', PROFIT);
  await runUntil(page, 'Optimal');
  await showTab(page, 'Solutions');

  const csv = await exportTo(app, 'best.csv', () => chooseFromMenu(page, 'Export as CSV'));
  expect(csv).toBe("\uFEFFcost,'=1+1,size\r\n4.75,'@high,large\r\n");
});

test('the suffix given in the dialog decides the format', { tag: '@electron' }, async ({ app }) => {
  const page = await open(app, 'profit.cfn', PROFIT);
  await runUntil(page, 'Optimal');
  await showTab(page, 'Solutions');

  expect(JSON.parse(await exportTo(app, 'best.json')).solutions).toEqual([
    { objective: '4.75', solution: [1, 1], assignment: { '=1+1': '@high', size: 'large' } },
  ]);
});

test('solutions are chosen by key or in the plot, and show their changes', async ({ app }) => {
  const page = await openFlood(app, 7, 0);
  await runUntil(page, 'Optimal · best 1 ');
  await showTab(page, 'Solutions');
  await expect(chosenCell(page, 1)).toHaveText('1');

  const all = await exportTo(app, 'all.sol', () => chooseFromMenu(page, 'Export all as .sol'));
  const [first, second] = all.split('\n').map((line) => line.split(' '));
  await solutionList(page).press('Home');
  await solutionList(page).press('ArrowDown');
  await expect(chosenCell(page, 1)).toHaveText(String(evaluate(app, 'flood.cfn', 'all.sol')[1]));
  await page.getByLabel('Changes only').check();
  await expect(page.getByRole('cell', { name: '→' })).toHaveText(
    second.flatMap((value, index) => (value === first[index] ? [] : `${first[index]} → ${value}`)),
  );
  expect(await exportTo(app, 'second.sol')).toBe(`${second.join(' ')}\n`);

  // The last solution is the lowest marker, at the right. A wide plot sets it apart.
  await page.getByRole('button', { name: 'Hide the pictures' }).click();
  await showTab(page, 'Progress');
  await page.getByRole('radio', { name: 'Nodes' }).check();
  const plot = page.locator('.u-over');
  const { width, height } = await plot.boundingBox();
  await plot.click({ position: { x: width - 3, y: 0.92 * height } });
  await showTab(page, 'Solutions');
  await expect(chosenCell(page, 1)).toHaveText('1');
});

test('a flood of solutions leaves the window usable', async ({ app }) => {
  const page = await openFlood(app, 16, 300);
  await showTab(page, 'Solutions');
  await button(page, 'Run').click();
  await page.getByLabel('Filter variables').fill('x315');
  await expect(page.getByRole('table', { name: 'Values' }).getByRole('row')).toHaveCount(2);

  await expect(runStatus(page)).toContainText('Optimal · best 1 ', { timeout: 45_000 });
  expect(Number(await solutionList(page).getAttribute('aria-rowcount'))).toBeGreaterThan(10_000);
  expect(await solutionList(page).getByRole('row').count()).toBeLessThan(60);
  await expect(chosenCell(page, 1)).toHaveText('1');
  await expect(chosenRow(page)).toBeInViewport();

  await solutionList(page).press('Home');
  await expect(chosenCell(page, 0)).toHaveText('1');
  await expect(chosenRow(page)).toBeInViewport();

  await showTab(page, 'Log');
  await expect(page.getByRole('log').getByText('end.', { exact: true })).toBeInViewport();
});
