import { readFileSync } from 'node:fs';
import { button, figure, open, runUntil, showTab } from './run/screen';
import { expect, test } from './support/test';

const NAMES = ['<a>', '<b>', '<c>', '<d>', '<e>', '<f>', '<g>'];

/** Seven pigeons in six holes, which no propagation settles. */
const MODEL = JSON.stringify({
  problem: { name: 'pigeons', mustbe: '<100' },
  variables: Object.fromEntries(NAMES.map((name) => [name, 6])),
  functions: NAMES.flatMap((first, at) =>
    NAMES.slice(at + 1).map((second) => ({
      scope: [first, second],
      costs: Array.from({ length: 36 }, (_, cell) => (cell % 7 === 0 ? 1 : 0)),
    })),
  ),
});

test('walks, folds, replays and exports the search tree', async ({ app }) => {
  const page = await open(app, 'a.cfn', MODEL);
  await showTab(page, 'Search tree');
  const view = page.getByRole('tabpanel', { name: 'Search tree' });
  const tree = view.getByRole('application');
  const legend = view.getByRole('list', { name: 'Legend' });
  const readout = view.getByLabel('Tree read-out');
  async function exported(format: string) {
    await app.answerSaveDialog(`a.${format}`);
    await button(page, 'Export the tree').click();
    await page.getByRole('menuitem', { name: `Export as ${format.toUpperCase()}` }).click();
    await expect(page.getByText(`Exported the search tree to a.${format}`)).toBeVisible();
    return readFileSync(app.path(`a.${format}`), 'latin1');
  }
  await runUntil(page, 'Optimal');
  await expect(legend).toContainText(`${await figure(page, 'Nodes')} nodes below the root`);
  await expect(legend).not.toContainText('open');
  expect(await exported('svg')).toMatch(/>&#60;\w&#62; = \d</);
  expect(await exported('dot')).toMatch(/n0 -> n1 \[label="<\w> = \d"\]/);
  expect(await exported('png')).toMatch(/^\x89PNG/);

  await tree.press('n');
  await expect(readout).toContainText('solution of cost');
  await tree.press('Home');
  await tree.press('ArrowDown');
  await expect(readout).toContainText(/node 1 · <\w> = \d/);
  await tree.press('ArrowUp');
  await tree.press('Enter');
  await expect(readout).toContainText('nodes folded');
  await tree.press('u');
  await expect(readout).not.toContainText('folded');
  await tree.press('+');
  await expect(view.getByRole('img', { name: 'Minimap' })).toBeVisible();
  await view.getByLabel('Colour by').selectOption('bound');
  await expect(legend).toContainText('lower bound 0 to 1');

  await view.getByRole('slider', { name: 'Moment' }).fill('0');
  await expect(legend).toContainText(/^0 nodes below the root.*open/);
  await tree.press('f');
  await expect(button(page, 'Follow the search')).toHaveAttribute('aria-pressed', 'true');
  await view.getByRole('radio', { name: 'Icicle' }).check();
  await tree.press('0');
  await expect(view.getByRole('img', { name: 'Minimap' })).toBeHidden();
  await tree.press('Escape');
  await expect(readout).toBeEmpty();
  const { width, height } = await tree.boundingBox();
  const rootRow = Math.max(12, (height - 2 * 54) / 2) + 8;
  await tree.click({ position: { x: width / 2, y: rootRow } });
  await page.mouse.move(0, 0);
  await expect(readout).toContainText('node 0 · root');
});
