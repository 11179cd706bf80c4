import type { Page } from '@playwright/test';
import { runFromPalette, typeAtStart } from './editing-steps';
import { button, open, option, runStatus, showOptions, showTab } from './run/screen';
import { expect, test } from './support/test';

/** Neighbours should differ, and in a ring of five one pair cannot. Its treewidth is 2. */
function ring(...chords: string[]) {
  const pairs = ['ab', 'bc', 'cd', 'de', 'ea', ...chords];
  return JSON.stringify({
    problem: { name: 'ring', mustbe: '<100' },
    variables: { a: 2, b: 2, c: 2, d: 2, e: 2 },
    functions: Object.fromEntries(
      pairs.map((pair) => [pair, { scope: [...pair], costs: [7, 0, 0, 7] }]),
    ),
  });
}

/** The rows and columns of a grid are too well knit for the search to end soon. */
function grid(side: number) {
  const functions = [];
  for (let at = 0; at < side * side; at++) {
    for (const other of [(at + 1) % side > 0 ? at + 1 : Infinity, at + side]) {
      if (other >= side * side) continue;
      const rows = Array.from({ length: 25 }, (_, tuple) => {
        const cost = Math.floor(50 * Math.abs(Math.sin(at * 131 + other * 17 + tuple * tuple)));
        return `${Math.floor(tuple / 5)} ${tuple % 5} ${cost}`;
      });
      functions.push([`2 ${at} ${other} 0 25`, ...rows].join('\n'));
    }
  }
  const header = `grid ${side * side} 5 ${functions.length} 1000000`;
  return [header, '5 '.repeat(side * side), ...functions, ''].join('\n');
}

const tree = (page: Page) => page.getByRole('tree', { name: 'Cluster tree' });
const clusters = (page: Page) => tree(page).getByRole('treeitem');
const caption = (page: Page) => page.getByRole('group', { name: 'Caption' });
const figures = (page: Page) =>
  page.getByRole('group', { name: 'Decomposition figures' }).getByRole('definition');
const showPage = (page: Page, name: string) =>
  page.getByRole('radio', { name, exact: true }).click();
const banner = (page: Page) =>
  page.getByRole('tabpanel', { name: 'Decomposition' }).getByRole('alert');

test('the tree follows the options, the heuristics compare, and the elimination steps', async ({
  app,
}) => {
  const page = await open(app, 'ring.cfn', ring());
  await showTab(page, 'Decomposition');
  await expect(clusters(page)).toHaveCount(3);

  await showPage(page, 'Heuristics');
  await expect(page.getByText('The treewidth is at least 2, so the narrowest')).toBeVisible();
  const fileOrder = page.getByRole('row', { name: 'File order' });
  await expect(fileOrder.getByRole('gridcell').first()).toHaveText('2');
  await fileOrder.click();
  await expect(option(page, 'Order or file')).toHaveValue('-7');

  await showPage(page, 'Elimination');
  const step = page.getByRole('status', { name: 'Elimination step' });
  await expect(step).toContainText(/^e has 2 neighbours left.* adds 1 fill edge/);
  await page.keyboard.press('F7');
  await expect(step).toContainText(/^d has 2 neighbours left.*So far: 2 fill edges/);
  await page
    .getByRole('img', { name: 'd and its remaining' })
    .locator('text', { hasText: 'c' })
    .click();
  await button(page, 'Play the elimination').click();
  await expect(step).not.toContainText(/^d has/);

  await showPage(page, 'Tree');
  await expect(tree(page).getByRole('treeitem', { name: 'holds the selection' })).toHaveCount(2);
  await tree(page).press('ArrowDown');
  await expect(caption(page)).toContainText('Separator (2)');
  await button(page, 'Make this the root').click();
  await expect(tree(page).getByRole('treeitem', { selected: true })).toHaveAccessibleName(
    /separator of 0/,
  );
  await expect(await showOptions(page)).toContainText(/minplus ring.cfn -O=-7 -R=\d/);

  await button(page, 'Reset -R').click();
  await button(page, 'Root, merging and splitting').click();
  await page
    .getByRole('form', { name: 'Decomposition options' })
    .getByLabel('Largest separator', { exact: true })
    .fill('1');
  await expect(figures(page)).toHaveText(['4', '5', '0', '1']);

  await typeAtStart(page, ']');
  await expect(page.getByRole('tabpanel', { name: 'Decomposition' })).toContainText('Out of date');
  await expect(clusters(page)).toHaveCount(1);
});

test('an import is checked, solved along, exported, and checked again after a change', async ({
  app,
}) => {
  const page = await open(app, 'ring.cfn', ring());
  app.write('open.cov', '0 -1 0 1 2\n1 0 2 3 4\n');
  app.write('good.cov', '0 -1 0 1 2 3\n1 0 0 3 4\n');
  await app.answerOpenDialog('open.cov');
  await runFromPalette(page, 'Import Order');
  await expect(banner(page)).toContainText(/Nothing was imported.*open\.cov.*\bea\b/);
  await expect(clusters(page)).toHaveCount(3);

  await app.answerOpenDialog('good.cov');
  await page.keyboard.press('ControlOrMeta+O');
  await expect(figures(page)).toHaveText(['3', '5', '2', '2']);
  await button(page, 'Solve with this decomposition').click();
  await expect(runStatus(page)).toContainText('Optimal · best 7');
  await expect(await showOptions(page)).toContainText('minplus ring.cfn -B=1 good.cov');

  await app.answerSaveDialog('ring.td');
  await runFromPalette(page, 'Export Decomposition as .td');
  await expect(page.getByText('Exported ring.td.')).toBeVisible();
  expect(app.read('ring.td')).toBe('s td 2 4 5\nb 1 1 2 3 4\nb 2 1 4 5\n1 2\n');
  await app.answerSaveDialog('ring.svg');
  await button(page, 'Save the picture as SVG').click();
  await expect(page.getByText('Exported ring.svg.')).toBeVisible();
  expect(app.read('ring.svg')).toContain('>a b c d</text>');

  app.write('ring.cfn', ring('be'));
  await expect(banner(page)).toContainText(/good\.cov.*\bbe\b.*out of date/);
  await expect(button(page, 'Solve with this decomposition')).toBeDisabled();
  await button(page, 'Run').click();
  await expect(runStatus(page)).toContainText('Failed');
  await button(page, 'Drop the file').click();
  await expect(clusters(page)).toHaveCount(3);
});

test('a search shows on its own tree and on no other', async ({ app }) => {
  const page = await open(app, 'grid.wcsp', grid(13));
  await showTab(page, 'Decomposition');
  await option(page, 'Order or file').selectOption('-3');
  await button(page, 'Solve with this decomposition').click();
  await page.mouse.move(0, 0);
  await expect(caption(page)).toContainText(/Searching cluster \d+ · bounds/);
  await expect(tree(page).getByRole('treeitem', { name: 'being searched' })).toHaveCount(1);

  await option(page, 'Order or file').selectOption('-2');
  await expect(caption(page)).toContainText('Proper variables');
  await expect(runStatus(page)).toContainText('Running');
  await button(page, 'Stop').click();
  await option(page, 'Order or file').selectOption('-3');
  await expect(caption(page)).toContainText('Results recorded');
  await showPage(page, 'Clusters');
  await expect(page.getByRole('columnheader', { name: 'Reused' })).toBeVisible();
});
