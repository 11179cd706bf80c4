import { readFileSync } from 'node:fs';
import { expect, test } from './support/test';

const MARKUP = '<img onerror=alert(1)>';

const MODEL = JSON.stringify({
  problem: { name: 'small', mustbe: '<100' },
  variables: { [MARKUP]: 2, north: 2, south: 2, west: 2 },
  functions: {
    near: { scope: [MARKUP, 'north'], costs: [7, 7, 7, 7] },
    all: { scope: ['north', 'south', 'west'], costs: [100, 0, 0, 0, 0, 0, 0, 0] },
  },
});

/** A wcsp text with a soft function between each variable and the next. */
function chain(count: number) {
  const functions = Array.from({ length: count - 1 }, (_, at) => `2 ${at} ${at + 1} 0 1\n0 0 1\n`);
  return `chain ${count} 2 ${count - 1} 100\n${'2 '.repeat(count)}\n${functions.join('')}`;
}

test('finds, focuses on and exports a graph, which outlasts an error', async ({ app }) => {
  const page = await app.start({ files: { 'a.cfn': MODEL }, open: ['a.cfn'] });
  const view = page.getByRole('tabpanel', { name: 'Graph' });
  const legend = view.getByRole('list', { name: 'Legend' });
  async function exported(format: string) {
    await app.answerSaveDialog(`a.${format}`);
    await view.getByRole('button', { name: 'Export the graph' }).click();
    await page.getByRole('menuitem', { name: `Export as ${format.toUpperCase()}` }).click();
    await expect(page.getByText(`Exported the graph to a.${format}`)).toBeVisible();
    return readFileSync(app.path(`a.${format}`), 'latin1');
  }
  await expect(legend).toContainText(/hard.*soft/);

  await page.getByRole('button', { name: 'Run', exact: true }).click();
  await expect(legend).toContainText('cost in the solution');
  const svg = await exported('svg');
  expect(svg).toMatch(/>north = [01]</);
  expect(svg).toContain('>7<');
  expect(svg).toContain('&#60;img onerror');
  expect(await exported('dot')).toContain(`label="${MARKUP}"`);
  expect(await exported('png')).toMatch(/^\x89PNG/);

  await view.getByPlaceholder('Find by name').fill('wes');
  await view.getByRole('option', { name: /west/ }).click();
  await expect(view.getByLabel('Graph read-out')).toHaveText('west · 2 values · 2 neighbours');
  await view.getByRole('application').press('Enter');
  await expect(legend).toContainText('3 of 4 variables are drawn');
  await view.getByRole('button', { name: 'Leave the focus' }).click();
  await expect(legend).not.toContainText('are drawn');

  await page.locator('.monaco-editor .view-lines').click();
  await page.keyboard.press('ControlOrMeta+A');
  await page.keyboard.type('{');
  await expect(view.getByText('Out of date')).toBeVisible();
  await expect(legend).toContainText(/hard.*soft/);
});

test('shows a large model as a matrix, and as folds that open', async ({ app }) => {
  const page = await app.start({ files: { 'a.wcsp': chain(3000) }, open: ['a.wcsp'] });
  const view = page.getByRole('tabpanel', { name: 'Graph' });
  const legend = view.getByRole('list', { name: 'Legend' });
  const picture = view.getByRole('application');
  await expect(legend).toContainText(/in a block of.*In elimination order/);
  await picture.click();
  await expect(view.getByLabel('Graph read-out')).toContainText('function');

  await view.getByLabel('Picture', { exact: true }).selectOption('Clusters');
  await expect(legend).toContainText('fold of');
  await picture.press('n');
  await expect(view.getByLabel('Graph read-out')).toContainText('proper variables');
  await picture.press('Enter');
  await expect(view.getByText('1 fold opened')).toBeVisible();
});
