/** The same page in a browser. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import path from 'node:path';
import type { Page } from '@playwright/test';
import { editorText, MODEL, tab, typeAtStart } from './editing-steps';
import { HOUSE } from './run/models';
import { button, open, runUntil, showTab } from './run/screen';
import { ROOT } from './support/machine';
import { expect, test } from './support/test';

function storedTexts(page: Page) {
  return page.evaluate(async () => {
    const resultOf = (request) =>
      new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await resultOf(indexedDB.open('minplus-texts'));
    return String(await resultOf(database.transaction('values').objectStore('values').getAll()));
  });
}

test.describe('the browser host', { tag: '@browser' }, () => {
  test('edits, saves and solves the file named at start, and exports', async ({ app }) => {
    const page = await open(app, 'house.cfn', HOUSE);
    await typeAtStart(page, '# saved\n');
    await app.menu('File', 'Save');
    await expect.poll(() => app.read('house.cfn')).toBe(`# saved\n${HOUSE}`);

    await runUntil(page, 'Optimal · best 2');
    await showTab(page, 'Solutions');
    await app.answerSaveDialog('house.sol');
    await button(page, 'Export solution').click();
    await expect
      .poll(() => existsSync(app.path('house.sol')) && app.read('house.sol'))
      .toBe('1 0 1\n');
  });

  test('opens a picked copy, and keeps its unsaved text over a restart', async ({ app }) => {
    const page = await app.start({ files: { 'picked.wcsp': MODEL } });
    await app.answerOpenDialog('picked.wcsp');
    await app.menu('File', 'Open File…');
    await typeAtStart(page, '# kept\n');
    // A closing tab can start a backup, but cannot wait for one that is under way.
    await expect.poll(() => storedTexts(page)).toContain('# kept\\n');
    await page.keyboard.insertText('last-');
    await expect(editorText(await app.restart())).toContainText('# keptlast-demo');
  });

  test('lists a picked folder', async ({ app }) => {
    const page = await app.start({ files: { 'set/deep/a.wcsp': MODEL } });
    await app.answerOpenDialog('set');
    await app.menu('File', 'Open Folder…');
    await page.getByText('deep', { exact: true }).click();
    await page.getByText('a.wcsp', { exact: true }).click();
    await expect(editorText(page)).toContainText('demo');
  });

  test('saves in place, and follows changes, where pickers give real files', async ({ app }) => {
    const page = await app.start();
    const handle = await page.evaluateHandle(async () => {
      const folder = await navigator.storage.getDirectory();
      const file = await folder.getFileHandle('real.wcsp', { create: true });
      window.showOpenFilePicker = async () => [file];
      return file;
    });
    const write = (text: string) =>
      handle.evaluate(
        async (file, text) => new Blob([text]).stream().pipeTo(await file.createWritable()),
        text,
      );
    const read = () => handle.evaluate(async (file) => (await file.getFile()).text());

    await write(MODEL);
    await app.menu('File', 'Open File…');
    await typeAtStart(page, '# ours\n');
    await app.menu('File', 'Save');
    await expect(tab(page, 'real.wcsp')).toBeVisible();
    await expect.poll(read).toBe(`# ours\n${MODEL}`);

    await write(`# theirs\n${MODEL}`);
    await expect(editorText(page)).toContainText('# theirs');
  });

  test('is what `minplus ide` falls back to, saying why', async ({ app }) => {
    app.write('a.wcsp', MODEL);
    const ide = spawn(
      process.execPath,
      [path.join(ROOT, 'dist/cli/minplus.cjs'), 'ide', 'a.wcsp'],
      {
        cwd: app.path(),
        // With no PATH, it finds nothing to open the user's own browser with.
        env: { PATH: '', DISPLAY: ':0', ELECTRON_OVERRIDE_DIST_PATH: app.path() },
      },
    );
    const exit = once(ide, 'exit');
    let output = '';
    ide.stdout.on('data', (chunk) => (output += chunk));
    try {
      await expect.poll(() => output).toContain('Ctrl-C');
      expect(output).toContain('because there is no Electron binary');
      const [address] = /http:\S+/.exec(output);
      expect(await (await fetch(address)).text()).toContain('<title>Minplus</title>');
      expect(await (await fetch(`${address}api/named`)).json()).toMatchObject([
        { id: app.path('a.wcsp') },
      ]);
    } finally {
      ide.kill();
      await exit;
    }
  });
});
