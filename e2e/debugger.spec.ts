import { editorText, runFromPalette, tab, typeAtStart } from './editing-steps';
import { endlessModel } from './run/models';
import { button, open, option, runStatus, runUntil } from './run/screen';
import { expect, test } from './support/test';

/** Three countries that touch cannot make do with two colours. The ferry plays no part. */
const MAP = `{ "problem": { "name": "map", "mustbe": "<1" },
"variables": { "a": 2, "b": 2, "c": 2, "isle": 2 },
"functions": {
"ab": { "scope": ["a", "b"], "costs": [1, 0, 0, 1] },
"ferry": { "scope": ["a", "isle"], "costs": [1, 0, 0, 1] },
"bc": { "scope": ["b", "c"], "costs": [1, 0, 0, 1] },
"ac": { "scope": ["a", "c"], "costs": [1, 0, 0, 1] } } }`;

/** Its second line holds the variable x0 alone. */
const HARD = endlessModel(30, 6).replace('"x0":6,', '\n"x0":6,\n');

const clickGutter = (page, line) =>
  page.locator('.monaco-editor .margin[role]').click({ position: { x: 9, y: 20 * line - 2 } });

test('a run is stepped through, and halts at each kind of breakpoint', async ({ app }) => {
  const page = await open(app, 'hard.cfn', HARD);
  const status = runStatus(page);
  await button(page, 'Step').click();
  await expect(status).toContainText(/Paused.* at the root/);
  await expect(tab(page, 'Search tree')).toHaveAttribute('aria-selected', 'true');
  await button(page, 'Step').click();
  await page.keyboard.press('F11');
  await expect(status).toContainText(/Paused.* at node 2$/);

  await tab(page, 'Debug').click();
  await option(page, 'At depth').fill('4');
  await button(page, 'Resume').click();
  await expect(status).toContainText('breakpoint at depth 4');
  await option(page, 'At depth').fill('');

  await clickGutter(page, 2);
  const listed = page.getByRole('list', { name: 'Breakpoints on variables and functions' });
  await expect(listed).toHaveText('variable x0 Ln 2');
  await typeAtStart(page, '\n');
  await expect(listed).toHaveText('variable x0 Ln 3');
  await expect(page.locator('.breakpoint-glyph')).toHaveCount(1);
  await page.keyboard.press('F5');
  await expect(status).toContainText('breakpoint on variable x0');
  await button(page, 'Remove the breakpoint on variable x0').click();
  await expect(page.locator('.breakpoint-glyph')).toHaveCount(0);

  await button(page, 'To the next solution').click();
  await expect(status).toContainText(/best \d+.* at a solution/);
  await page.keyboard.press('F10');
  await expect(status).toContainText(/Paused.* at node/);

  const bound = Number(/bound ([\d\s]+)/.exec(await status.innerText())[1].replace(/\s/g, '')) + 1;
  await option(page, 'At bound').fill(String(bound));
  await button(page, 'Resume').click();
  await expect(status).toContainText(`breakpoint on bound ${bound}`);
  await page.getByRole('checkbox', { name: 'On each solution' }).check();
  await button(page, 'Stop').click();
  await runUntil(page, 'at a solution');

  // No proof is in reach, so the question runs until it is cancelled or its time is up.
  const explanation = page.getByRole('region', { name: 'Explanation' });
  await button(page, 'Stop').click();
  await page.getByTitle('Limits, seed and method').click();
  await option(page, 'Initial bound').fill('1100');
  await runFromPalette(page, 'why no solution');
  await expect(explanation).toContainText('It is not known yet');
  await button(page, 'Cancel').click();
  await expect(explanation).toContainText('The search was stopped');
  await option(page, 'Seconds to answer').fill('0.1');
  await button(page, 'Why no solution?').click();
  await expect(explanation).toContainText('Time ran out');
});

test('a result is explained by functions that every view marks', async ({ app }) => {
  const page = await open(app, 'map.cfn', MAP);
  await editorText(page).getByText('ferry').click();
  await page.keyboard.press('F9');
  await expect(page.locator('.breakpoint-glyph')).toHaveCount(1);
  await runUntil(page, 'Infeasible');
  await page.getByRole('banner').getByRole('button', { name: 'Why no solution?' }).click();

  const explanation = page.getByRole('region', { name: 'Explanation' });
  const causes = explanation.getByRole('row');
  const inspector = page.getByRole('region', { name: 'Inspector' });
  await expect(explanation).toContainText('The set is minimal');
  await expect(causes).toHaveText(['ab a, b Ln 4', 'bc b, c Ln 6', 'ac a, c Ln 7']);
  await expect(inspector).toContainText('3 functions · 3 variables');
  await expect(page.locator('.selected-source-lines')).toHaveCount(4);
  await expect(button(page, 'function ferry never reached')).toBeVisible();
  await causes.nth(1).click();
  await expect(inspector.getByRole('heading')).toContainText('Function bc');

  await typeAtStart(page, '');
  for (let column = 0; column < MAP.indexOf('<1') + 2; column++) {
    await page.keyboard.press('ArrowRight');
  }
  await page.keyboard.type('0');
  await expect(explanation).toContainText('an earlier version');
  await explanation.getByRole('button', { name: 'Why no solution?' }).click();
  await expect(explanation).toContainText('There is a solution better than 10');

  await button(page, 'Remove all breakpoints').click();
  await runUntil(page, 'Optimal');
  await page.getByRole('banner').getByRole('button', { name: 'Why nothing better?' }).click();
  await expect(explanation).toContainText('3 functions rule out any solution better than 1.');
});
