/** The parts of the window that the tests of runs use, found by role and name as a user would. */
import type { Page } from '@playwright/test';
import type { App } from '../support/app';
import { expect } from '../support/test';

export const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });

export const runStatus = (page: Page) => page.getByRole('status', { name: 'Run status' });

export const option = (page: Page, label: string) => page.getByLabel(label, { exact: true });

export const solutionList = (page: Page) => page.getByRole('grid', { name: 'Solutions found' });

export const showTab = (page: Page, name: string) => page.getByRole('tab', { name }).click();

export async function open(app: App, name: string, text: string) {
  const page = await app.start({ files: { [name]: text }, open: [name] });
  await expect(button(page, 'Run')).toBeEnabled();
  return page;
}

export async function runUntil(page: Page, status: string | RegExp) {
  await button(page, 'Run').click();
  await expect(runStatus(page)).toContainText(status);
}

/** With every group unfolded. */
export async function showOptions(page: Page) {
  await page.getByTitle('Limits, seed and method').click();
  const form = page.getByRole('form', { name: 'Solver options' });
  await expect(form).toBeVisible();
  const folded = form.locator('details:not([open]) > summary');
  while ((await folded.count()) > 0) await folded.first().click();
  return form;
}

/** A whole number from the statistics beside the plot. */
export async function figure(page: Page, name: string) {
  const statistics = page.getByRole('group', { name: 'Statistics' });
  const value = await statistics.locator(`dt:text-is("${name}") + dd`).innerText();
  return Number(value.replace(/\s/g, ''));
}
