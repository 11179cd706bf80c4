import type { Page } from '@playwright/test';
import { editorText, MODEL, statusBar, tab, typeAtStart } from './editing-steps';
import { button, open, runUntil, showTab } from './run/screen';
import { expect, test } from './support/test';

/** Its best assignment is tea in a large cup with milk: 2.75 + 0.50 - 0.25. */
const DRINKS = `{
"problem": { "name": "drinks", "mustbe": ">0.00" },
"variables": {
"drink": ["coffee", "tea"],
"cup": ["small", "large"],
"milk": ["no", "yes"]
},
"functions": {
"price": { "scope": ["cup"], "costs": [0, -0.25] },
"joy": { "scope": ["drink", "cup"], "costs": [1.5, -1, 0.25, 2.75] },
"mix": { "scope": ["cup", "milk"], "costs": [0, 0.25, 0, 0.5] }
}
}
`;

const inspector = (page: Page) => page.getByRole('region', { name: 'Inspector' });
const heading = (page: Page) => inspector(page).getByRole('heading');
const links = (page: Page, name: string) =>
  inspector(page).getByRole('grid', { name }).getByRole('row');
const markedLines = (page: Page) => page.locator('.selected-source-lines');

test('a solution’s total leads to a function, its table, its variables and its source', async ({
  app,
}) => {
  const page = await open(app, 'drinks.cfn', DRINKS);
  await runUntil(page, 'Optimal');
  await expect(heading(page)).toHaveText(/Model drinks solution \d, score 3\.00/);
  await expect(links(page, 'Breakdown')).toHaveText([/joy.*2\.75/, /mix.*0\.50/, /price.*-0\.25/]);

  await links(page, 'Breakdown').first().click();
  await expect(heading(page)).toHaveText('Function joy score 2.75 on drink, cup');
  await expect(markedLines(page)).toHaveCount(1);
  await expect(statusBar(page)).toContainText('Ln 1, Col 1');
  const tuple = inspector(page).getByRole('status', { name: 'Tuple' });
  await page.mouse.move(0, 0);
  await expect(tuple).toHaveText('drink = tea, cup = large: 2.75');
  await inspector(page)
    .getByRole('img', { name: 'Heat map' })
    .hover({ position: { x: 5, y: 5 } });
  await expect(tuple).toHaveText('drink = coffee, cup = small: 1.50');

  await links(page, 'Scope').last().click();
  await expect(heading(page)).toHaveText('Variable cup = large');
  await expect(links(page, 'Functions')).toHaveCount(3);
  await expect(inspector(page).getByRole('grid')).toBeFocused();

  await showTab(page, 'Solutions');
  await page.getByRole('table', { name: 'Values' }).getByText('milk').click();
  await expect(heading(page)).toHaveText('Variable milk = yes');

  await button(page, 'Maximise the pictures').click();
  await expect(editorText(page)).toBeHidden();
  await button(page, 'Ln 6').click();
  await expect(statusBar(page)).toContainText('Ln 6, Col 1');

  // The link gave the editor the focus. The selection follows its name, and the solution does not.
  await page.keyboard.insertText('"sugar": 2,\n');
  await expect(button(page, 'Ln 7')).toBeVisible();
  await expect(heading(page)).toHaveText('Variable milk');
});

test('the cursor, the outline and a cluster share one selection', async ({ app }) => {
  const page = await open(app, 'demo.wcsp', MODEL);
  await tab(page, 'Outline').click();
  const outline = page.getByRole('tree', { name: 'Outline' });
  await editorText(page).getByText('5', { exact: true }).click();
  await expect(heading(page)).toHaveText('Function f0 on x0, x1');
  await page.keyboard.press('ArrowUp');
  await expect(heading(page)).toHaveText('Variable x1');
  await expect(outline.getByRole('treeitem', { selected: true })).toHaveText('x1 3 values');

  const filter = page.getByLabel('Filter the outline');
  await filter.fill('f0');
  await expect(outline.getByRole('treeitem')).toHaveCount(3);
  await page.keyboard.press('ControlOrMeta+A');
  await page.keyboard.type('x0');
  await expect(filter).toHaveValue('x0');
  await outline.getByText('3 values').click();
  await expect(heading(page)).toHaveText('Variable x0');
  await expect(outline).toBeFocused();

  await tab(page, 'Decomposition').click();
  await page.getByRole('tree', { name: 'Cluster tree' }).getByRole('treeitem').click();
  await expect(heading(page)).toHaveText('Cluster 0');
  await expect(links(page, 'Proper')).toHaveCount(2);
  await expect(markedLines(page)).toHaveCount(4);

  await runUntil(page, 'Optimal');
  await tab(page, 'Log').click();
  await page.getByRole('log').click();
  await page.keyboard.press('ControlOrMeta+A');
  await expect(page.getByRole('log')).toBeFocused();
  expect(await page.evaluate(() => getSelection()?.toString())).toContain('Optimum');

  await typeAtStart(page, 'broken ');
  await expect(inspector(page)).toContainText('Out of date');
  await expect(heading(page)).toHaveText('Cluster 0');
});
