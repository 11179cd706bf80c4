import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { endlessModel } from './run/models';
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
import { expect, test } from './support/test';

const MODEL = endlessModel(8, 4);

const rows = (page) => page.getByRole('list', { name: 'Runs of dense.cfn' }).getByRole('listitem');

async function choose(page, trigger, item) {
  await page.getByRole('button', { name: trigger }).first().click();
  await page.getByRole('menuitem', { name: item }).click();
}

async function save(app, item, name) {
  await app.answerSaveDialog(name);
  await choose(app.page, 'Actions for Run 1', item);
  await expect(app.page.getByText(`Saved ${name}.`)).toBeVisible();
  return app.read(name);
}

test('runs are configured, compared, exported, saved and opened again', async ({ app }) => {
  let page = await open(app, 'dense.cfn', MODEL);
  await runUntil(page, 'Optimal');
  const verdict = await runStatus(page).textContent();

  await showOptions(page);
  await page.getByRole('checkbox', { name: /static/i }).check();
  await choose(page, /^Configuration/, 'Save these options as…');
  await option(page, 'Name').fill('Static');
  await page.keyboard.press('Enter');
  await choose(page, 'Configuration: Static', 'Rename “Static”…');
  await option(page, 'Name').fill('In order');
  await button(page, 'Rename').click();
  await button(page, 'Run').click();
  await showTab(page, 'Runs');
  await expect(rows(page)).toHaveText([/Run 2 Optimal.*-svo/, /Run 1 Optimal/]);

  await option(page, 'Compare Run 1').check();
  await option(page, 'Compare Run 2').check();
  await expect(page.getByRole('img', { name: /The bounds of both runs/ })).toBeVisible();
  await expect(page.getByRole('row', { name: /Static variable order/ })).toContainText('OffOn');
  const links = page.getByRole('group', { name: 'Where the trees part' }).getByRole('button');
  await expect(links).toHaveText([/^x\d = \d$/, /^x\d = \d$/]);
  await links.first().click();
  await expect(page.getByRole('tab', { name: 'Search tree', selected: true })).toBeVisible();
  await expect(rows(page).last()).toHaveAttribute('aria-current', 'true');

  expect(await save(app, 'Export Bounds as CSV…', 'b.csv')).toMatch(/^seconds,nodes,bound,best/);
  expect(await save(app, 'Export CPViz Tree…', 't.xml')).toContain('<try id="1" parent="0"');
  expect(await save(app, 'Export CPViz States…', 's.xml')).toContain('domain="0 .. 3"');
  await save(app, 'Save Run…', 'app.mprun');
  await choose(page, /^Configuration/, 'Defaults');

  app.write('cut.mprun', readFileSync(app.path('app.mprun')).subarray(0, -9));
  const command = ['dist/cli/minplus.cjs', app.path('dense.cfn')];
  execFileSync(process.execPath, [...command, `--trace=${app.path('cli.mprun')}`]);
  page = await app.restart({ open: ['app.mprun', 'cli.mprun', 'cut.mprun'] });
  await expect(page.getByText(/cut.mprun: the run file is damaged: it is cut off/)).toBeVisible();
  await expect(rows(page)).toHaveText([/cli.mprun Optimal/, /app.mprun Optimal/]);
  await expect(runStatus(page)).toContainText(verdict.match(/^\D+\d+/)[0]);
  await option(page, 'Compare app.mprun').check();
  await option(page, 'Compare cli.mprun').check();
  await expect(page.getByText(/The trees are the same in all \d+ nodes/)).toBeVisible();
  await showTab(page, 'Solutions');
  await expect(solutionList(page)).toBeVisible();

  await choose(page, 'Actions for cli.mprun', 'Remove Run');
  await expect(rows(page)).toHaveText([/app.mprun/]);
  await choose(page, /^Configuration/, /^In order/);
  await choose(page, 'Configuration: In order', 'Delete “In order”');
  await expect(button(page, 'Configuration')).toBeVisible();
});
