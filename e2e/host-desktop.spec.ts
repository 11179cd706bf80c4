/** How the app fits into the desktop. */
import { execFile } from 'node:child_process';
import { readdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { MODEL, modelTabs, tab } from './editing-steps';
import type { App } from './support/app';
import { electronCommand } from './support/electron-driver';
import { expect, test } from './support/test';

const windowOf = (app: App) => app.desktop.electron.browserWindow(app.page);

test.describe('the desktop app', { tag: '@electron' }, () => {
  test('opens the files of a second launch, and of the system, in its window', async ({ app }) => {
    const page = await app.start({ files: { 'second é.wcsp': MODEL, 'system.wcsp': MODEL } });
    const second = electronCommand({ profile: app.profile, paths: ['second é.wcsp'] });
    await promisify(execFile)(second.executablePath, second.args, {
      env: second.env,
      cwd: app.path(),
    });
    await expect(tab(page, 'second é.wcsp')).toBeVisible();

    await app.desktop.electron.evaluate(
      ({ app }, file) => app.emit('open-file', new Event('open-file'), file),
      app.path('system.wcsp'),
    );
    await expect(tab(page, 'system.wcsp')).toBeVisible();
  });

  test('runs a command once, from its menu item or its keys', async ({ app }) => {
    const page = await app.start();
    await app.menu('File', 'New cfn Model');
    await expect(modelTabs(page)).toHaveCount(1);

    // Unlike Playwright's keys, these go on to the menu if the page lets them.
    const modifier = process.platform === 'darwin' ? 'meta' : 'control';
    await (
      await windowOf(app)
    ).evaluate(({ webContents }, modifier) => {
      webContents.sendInputEvent({ type: 'keyDown', keyCode: 'N', modifiers: [modifier] });
    }, modifier);
    await expect(modelTabs(page)).toHaveCount(2);
    await app.menu('File', 'New wcsp Model');
    await expect(modelTabs(page).last()).toContainText('.wcsp');
    await expect(modelTabs(page)).toHaveCount(3);
  });

  test('comes back in its size and its theme', async ({ app }) => {
    const looks = async () =>
      (await windowOf(app)).evaluate((window) => [window.getSize(), window.getBackgroundColor()]);
    const dark = [[800, 600], '#15171C'];
    await app.start();
    await app.menu('View', 'Theme', 'Dark Theme');
    await (await windowOf(app)).evaluate((window) => window.setSize(800, 600));
    await expect.poll(looks).toEqual(dark);
    await app.restart();
    expect(await looks()).toEqual(dark);
  });

  test('starts even if all that it stored is damaged', async ({ app }) => {
    await app.start({ files: { 'a.wcsp': MODEL }, open: ['a.wcsp'] });
    await expect(tab(app.page, 'a.wcsp')).toBeVisible();
    await app.quit();
    for (const store of ['app-state', 'page-state']) {
      const folder = path.join(app.profile, store);
      for (const name of readdirSync(folder)) writeFileSync(path.join(folder, name), '{"version');
    }
    await expect(tab(await app.start({ open: ['a.wcsp'] }), 'a.wcsp')).toBeVisible();
  });
});
