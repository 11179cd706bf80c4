import { readFileSync } from 'node:fs';
import { button, open, runStatus, runUntil, showTab } from './run/screen';
import { expect, test } from './support/test';

/** Its best menu is salad, trout and sorbet, for 19.90. The best with steak is 24.50. */
const MENU = readFileSync('assets/examples/first-model.cfn', 'utf8');

test('restricts values and solves from there, then edits, exports and loads a solution', async ({
  app,
}) => {
  const page = await open(app, 'menu.cfn', MENU);
  await showTab(page, 'What if');
  const side = page.getByRole('region', { name: 'What to try' });

  async function restrict(variable, value) {
    await side.getByLabel('Variable', { exact: true }).fill(variable);
    await side.getByLabel('Value', { exact: true }).fill(value);
    await button(page, 'Add restriction').click();
  }

  await test.step('propagation shows at once', async () => {
    const propagation = side.getByRole('status', { name: 'Propagation' });
    await restrict('main', 'tofu');
    await expect(side.getByRole('alert')).toHaveText('“main” has no value “tofu”.');
    await restrict('main', 'risotto');
    await expect(propagation).toContainText('removed 3 values');
    await restrict('starter', 'soup');
    await expect(propagation).toContainText('Contradiction');
    await button(page, 'Remove starter = soup').click();
    await side.getByRole('row').filter({ hasText: 'main' }).getByRole('gridcell').nth(2).click();
    await expect(side.getByRole('listitem')).toHaveText(['main = steak']);
    await expect(propagation).toContainText('20.25 → 24.50');
  });

  await test.step('only Solve from here obeys, and the window says which', async () => {
    await expect(side).toContainText('minplus menu.cfn -x=,1=2');
    await button(page, 'Solve from here').click();
    await expect(runStatus(page)).toContainText(/Optimal under restrictions · best 24.50/);
    await expect(button(page, 'Run ignores 1 restriction')).toBeVisible();
    await runUntil(page, 'Optimal · best 19.90');
  });

  const verdict = side.getByRole('status', { name: 'Edited solution' });
  await test.step('an edited solution is priced, and its violations lead to their source', async () => {
    await showTab(page, 'Edit solution');
    await button(page, 'Edit the chosen solution').click();
    await side.getByLabel('Value of dessert').selectOption('cheese');
    await expect(verdict).toContainText(/Cost 24.15.*4.25 worse than solution/);
    await expect(page.getByText('edited solution, cost 24.15')).toBeVisible();
    await app.answerSaveDialog('edited.sol');
    await button(page, 'Export as .sol').click();
    await expect(page.getByText('Exported the edited solution')).toBeVisible();
    expect(app.read('edited.sol')).toBe('1 1 1\n');
    await button(page, 'Revert the changes').click();
    await expect(verdict).toContainText('Cost 19.90');

    app.write('wrong.sol', 'soup tofu sorbet\n');
    app.write('clash.sol', 'main=risotto starter=soup dessert=sorbet\n');
    await app.answerOpenDialog('wrong.sol', 'clash.sol');
    await app.menu('File', 'Open File…');
    await expect(page.getByText(/wrong.sol: line 1, column 6/)).toBeVisible();
    await expect(verdict).toContainText('forbidden by 1 function');
    await side.getByRole('row', { name: /taste.*forbidden/ }).click();
    await expect(page.locator('.selected-source').first()).toBeVisible();
  });

  await test.step('both outlast a change of the model, by name', async () => {
    app.write('menu.cfn', MENU.replace('"variables": {', '"variables": { "wine": ["red"],'));
    await expect(verdict).toContainText('give “wine” a value');
    await expect(side.getByLabel('Value of main').locator(':checked')).toHaveText('risotto');
    await showTab(page, 'Restrictions');
    await expect(side).toContainText('-x=,2=2');
  });
});
