import type { Locator } from '@playwright/test';
import {
  editorText,
  MODEL,
  modelTabs,
  runFromPalette,
  statusBar,
  tab,
  typeAtStart,
} from './editing-steps';
import { expect, test } from './support/test';

const ONE_MODEL = { files: { 'a.wcsp': MODEL }, open: ['a.wcsp'] };

/** From 0 for black to 1 for white. */
async function brightness(element: Locator, property: 'color' | 'backgroundColor') {
  const color = await element.evaluate((node, name) => getComputedStyle(node)[name], property);
  const [red, green, blue] = (color.match(/\d+/g) ?? []).map(Number);
  return (red + green + blue) / 765;
}

test('a problem leads to its token, and goes when the token is corrected', async ({ app }) => {
  const page = await app.start({
    files: { 'a.wcsp': MODEL.replace('1 1 4', '1 7 4') },
    open: ['a.wcsp'],
  });
  await tab(page, 'Problems 1').click();
  await expect(page.locator('.squiggly-error')).toHaveCount(1);
  await page.getByRole('row', { name: /value 7 .*Ln 5, Col 3/ }).click();
  await expect(statusBar(page)).toContainText('Ln 5, Col 3');

  await page.keyboard.type('2');
  await expect(page.getByText('No problems')).toBeVisible();
  await expect(page.locator('.squiggly-error')).toHaveCount(0);
  await expect(statusBar(page)).toContainText('wcsp · 2 variables · 1 function');
});

test('markup in a model stays text in Problems and in the hover', async ({ app }) => {
  const page = await app.start({
    files: { 'a.wcsp': MODEL.replace('1 1 4', '1 1 <b>x</b>') },
    open: ['a.wcsp'],
  });
  await tab(page, 'Problems 1').click();
  await expect(page.getByRole('row')).toContainText('<b>x</b>');
  await page.locator('.squiggly-error').hover({ force: true });
  await expect(page.locator('.monaco-hover:visible')).toContainText('<b>x</b>');
  await expect(page.locator('b')).toHaveCount(0);
});

test('an edit marks its tab until it is undone, and tokens are coloured by role', async ({
  app,
}) => {
  const page = await app.start(ONE_MODEL);
  await typeAtStart(page, 'x');
  await expect(tab(page, 'a.wcsp, unsaved')).toBeVisible();
  await page.keyboard.press('ControlOrMeta+Z');
  await expect(tab(page, 'a.wcsp')).toBeVisible();

  await expect(page.locator('.role-scope')).toHaveText(['0', '1']);
  await expect(page.locator('.role-cost')).toHaveText(['5', '4']);
  const cost = await brightness(page.locator('.role-cost').first(), 'color');
  expect(cost).not.toBe(await brightness(page.locator('.role-value').first(), 'color'));

  await editorText(page).getByText('4', { exact: true }).click();
  await page.keyboard.press('End');
  await page.keyboard.type('\n1 1 7 0');
  await expect(page.locator('.role-scope')).toHaveText(['0', '1', '1']);
});

test('each tab keeps its cursor, and a middle click closes it', async ({ app }) => {
  const page = await app.start({
    files: { 'a.wcsp': MODEL, 'b.wcsp': MODEL },
    open: ['a.wcsp', 'b.wcsp'],
  });
  await expect(modelTabs(page)).toHaveText(['a.wcsp', 'b.wcsp']);
  await runFromPalette(page, 'go to line');
  await page.getByRole('textbox', { name: /line/i }).pressSequentially('4');
  await page.keyboard.press('Enter');
  await expect(statusBar(page)).toContainText('Ln 4, Col 1');
  await tab(page, 'a.wcsp').click();
  await expect(statusBar(page)).toContainText('Ln 1, Col 1');
  await tab(page, 'a.wcsp').click({ button: 'middle' });
  await expect(modelTabs(page)).toHaveText(['b.wcsp']);
  await expect(statusBar(page)).toContainText('Ln 4, Col 1');
});

test('an example runs in one click, and the palette makes a model ready for typing', async ({
  app,
}) => {
  const page = await app.start();
  await page.getByRole('button', { name: 'A first model' }).click();
  await expect(modelTabs(page)).toHaveText(['first-model.cfn']);
  await expect(page.getByRole('status', { name: 'Run status' })).toContainText('Optimal');

  await runFromPalette(page, 'new wcsp');
  await expect(statusBar(page)).toContainText('wcsp · 2 variables · 2 functions');
  await page.keyboard.type('my-');
  await expect(editorText(page)).toContainText('my-untitled');
});

test('the theme follows the system until one is chosen, and then outlasts a restart', async ({
  app,
}) => {
  let page = await app.start(ONE_MODEL);
  const background = () => brightness(page.locator('.lines-content'), 'backgroundColor');
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect.poll(background).toBeLessThan(0.2);
  await page.emulateMedia({ colorScheme: 'light' });
  await expect.poll(background).toBeGreaterThan(0.9);

  await runFromPalette(page, 'dark theme');
  await expect.poll(background).toBeLessThan(0.2);
  page = await app.restart({ open: ['a.wcsp'] });
  await expect.poll(background).toBeLessThan(0.2);
  expect(await brightness(page.locator('body'), 'backgroundColor')).toBeLessThan(0.2);
  for (const text of [editorText(page).getByText('demo'), tab(page, 'Log'), statusBar(page)]) {
    expect(await brightness(text, 'color')).toBeGreaterThan(0.6);
  }
});

test('panels keep their size when hidden, and over a restart', async ({ app }) => {
  let page = await app.start();
  const side = () => page.getByRole('region', { name: 'Side bar' });
  const width = () => side().evaluate((element) => element.clientWidth);
  const before = await width();
  await page.mouse.move(before, 200);
  await page.mouse.down();
  await page.mouse.move(before + 80, 200, { steps: 4 });
  await page.mouse.up();
  await expect.poll(width).toBe(before + 80);

  await page.getByRole('button', { name: 'Toggle the side bar' }).click();
  await expect(side()).toBeHidden();
  page = await app.restart();
  await expect(side()).toBeHidden();
  await page.getByRole('button', { name: 'Toggle the side bar' }).click();
  await expect.poll(width).toBe(before + 80);
});
