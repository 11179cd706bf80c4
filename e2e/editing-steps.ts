/** What the specs of editing and of files do to the workbench, and read from it. */
import type { Page } from '@playwright/test';
import { expect } from './support/test';

/** Two variables and one binary function, whose last tuple is on line 5. */
export const MODEL = 'demo 2 3 1 10\n3 3\n2 0 1 0 2\n0 0 5\n1 1 4\n';

export const editorText = (page: Page) => page.locator('.view-lines');
export const statusBar = (page: Page) => page.getByRole('contentinfo');
export const modelTabs = (page: Page) =>
  page.getByRole('tablist', { name: 'Open models' }).getByRole('tab');
export const tab = (page: Page, name: string) => page.getByRole('tab', { name, exact: true });

export async function typeAtStart(page: Page, text: string) {
  // A click on the text itself would first scroll to its middle, far from the lines that are drawn.
  await editorText(page).waitFor();
  await page
    .getByRole('code')
    .filter({ has: editorText(page) })
    .click();
  await page.keyboard.press(process.platform === 'darwin' ? 'Meta+ArrowUp' : 'Control+Home');
  await page.keyboard.type(text);
}

export async function runFromPalette(page: Page, query: string) {
  await page.keyboard.press('ControlOrMeta+Shift+P');
  await page.getByRole('combobox', { name: 'Command' }).fill(query);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog', { name: 'Command palette' })).toBeHidden();
}
