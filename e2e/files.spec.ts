import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import { editorText, MODEL, modelTabs, statusBar, tab, typeAtStart } from './editing-steps';
import { expect, test } from './support/test';

const ONE_MODEL = { files: { 'a.wcsp': MODEL }, open: ['a.wcsp'] };
const DESKTOP = { tag: '@electron' };

test(
  'a file opens from the dialog and the recent ones, and Save As compresses it',
  DESKTOP,
  async ({ app }) => {
    const page = await app.start({ files: { 'a.wcsp': MODEL } });
    await app.answerOpenDialog('a.wcsp');
    await app.menu('File', 'Open File…');
    await expect(editorText(page)).toContainText('demo');
    await app.menu('File', 'Close Tab');
    await expect(page.getByRole('heading', { name: 'Recent' })).toBeVisible();
    await app.menu('File', 'Open Recent', 'a.wcsp');
    await expect(modelTabs(page)).toHaveText(['a.wcsp']);

    await app.answerSaveDialog('b.wcsp.gz');
    await app.menu('File', 'Save As…');
    await expect(modelTabs(page)).toHaveText(['b.wcsp.gz']);
    expect(String(gunzipSync(readFileSync(app.path('b.wcsp.gz'))))).toBe(MODEL);
  },
);

test('a dropped file opens, and a dropped folder is listed', DESKTOP, async ({ app }) => {
  const page = await app.start({ files: { 'a.wcsp': MODEL, 'more/b.wcsp': MODEL } });
  const input = await page.context().newCDPSession(page);
  const data = { items: [], files: [app.path('a.wcsp'), app.path('more')], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
    await input.send('Input.dispatchDragEvent', { type, x: 500, y: 200, data });
  }
  await expect(modelTabs(page)).toHaveText(['a.wcsp']);
  await expect(page.getByRole('treeitem')).toHaveText(['b.wcsp']);
  await expect(page.getByText('Drop to open')).toBeHidden();
});

test('a folder’s tree opens files by keyboard, and shows new ones', DESKTOP, async ({ app }) => {
  const page = await app.start({ files: { 'deep/b.wcsp': MODEL, 'a.wcsp': MODEL }, open: ['.'] });
  await page.getByRole('tree').press('ArrowRight');
  await expect(page.getByRole('treeitem')).toHaveText(['deep', 'b.wcsp', 'a.wcsp']);
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect(modelTabs(page)).toHaveText(['b.wcsp']);
  app.write('c.cfn', '');
  await expect(page.getByRole('treeitem')).toHaveText(['deep', 'b.wcsp', 'a.wcsp', 'c.cfn']);
});

test('a save keeps the encoding, the line ends and the compression', async ({ app }) => {
  const stored = (text: string) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r')}`, 'utf16le');
  const page = await app.start({
    files: { 'a.wcsp.gz': gzipSync(stored(MODEL)) },
    open: ['a.wcsp.gz'],
  });
  await expect(statusBar(page)).toContainText(/gzip.*UTF-16 LE.*CR/);
  await typeAtStart(page, '# é\n');
  await page.keyboard.press('ControlOrMeta+S');
  await expect(tab(page, 'a.wcsp.gz')).toBeVisible();
  expect(gunzipSync(readFileSync(app.path('a.wcsp.gz')))).toEqual(stored(`# é\n${MODEL}`));
});

test('a character that the encoding lacks stops the save, until it is UTF-8', async ({ app }) => {
  const before = Buffer.from(`# é\n${MODEL}`, 'latin1');
  const page = await app.start({ files: { 'a.wcsp': before }, open: ['a.wcsp'] });
  await typeAtStart(page, '# λ\n');
  await page.keyboard.press('ControlOrMeta+S');
  await expect(page.getByRole('alert').filter({ hasText: 'Could not save' })).toContainText('λ');
  expect(readFileSync(app.path('a.wcsp'))).toEqual(before);

  await app.menu('File', 'Convert to UTF-8');
  await app.menu('File', 'Save');
  await expect.poll(() => app.read('a.wcsp')).toBe(`# λ\n# é\n${MODEL}`);
});

test('text typed just before quitting is back at the next start', DESKTOP, async ({ app }) => {
  await typeAtStart(await app.start(ONE_MODEL), 'my-');
  const page = await app.restart({ open: ['a.wcsp'] });
  await expect(editorText(page)).toContainText('my-demo');
  await expect(modelTabs(page)).toHaveAccessibleName('a.wcsp, unsaved');
  expect(app.read('a.wcsp')).toBe(MODEL);
});

test('unsaved text survives a kill', DESKTOP, async ({ app }) => {
  await typeAtStart(await app.start(ONE_MODEL), 'my-');
  const isBackedUp = () =>
    readdirSync(app.profile, { recursive: true, encoding: 'utf8' })
      .filter((name) => /backup-[\da-f-]+(\.\w+)?$/.test(name))
      .some((name) => readFileSync(`${app.profile}/${name}`, 'utf8').includes('my-demo'));
  await expect.poll(isBackedUp).toBe(true);
  await app.desktop.kill();

  const page = await app.start();
  await expect(editorText(page)).toContainText('my-demo');
  await page.keyboard.press('ControlOrMeta+S');
  await expect.poll(() => app.read('a.wcsp')).toBe(`my-${MODEL}`);
});

test('a change on disk reloads clean text quietly, and asks once otherwise', async ({ app }) => {
  const page = await app.start({
    files: { 'a.wcsp': MODEL, 'b.wcsp': MODEL },
    open: ['b.wcsp', 'a.wcsp'],
  });
  const prompt = page.getByText('has changed on disk');
  await expect(tab(page, 'a.wcsp')).toBeVisible();
  await expect(statusBar(page)).toContainText('2 variables');
  app.write('a.wcsp', `first-${MODEL}`);
  await expect(editorText(page)).toContainText('first-demo');
  await expect(prompt).toBeHidden();

  await typeAtStart(page, 'my-');
  app.write('a.wcsp', `second-${MODEL}`);
  await page.getByRole('button', { name: 'Keep my text' }).click();
  app.write('a.wcsp', `third-${MODEL}`);
  // Once a later change to another file has come through, so has that one.
  app.write('b.wcsp', `later-${MODEL}`);
  await tab(page, 'b.wcsp').click();
  await expect(editorText(page)).toContainText('later-demo');
  await tab(page, 'a.wcsp, unsaved').click();
  await expect(editorText(page)).toContainText('my-first-demo');
  await expect(prompt).toBeHidden();
});

test('a deleted file can be saved again, and closing unsaved text asks first', async ({ app }) => {
  const page = await app.start(ONE_MODEL);
  await expect(statusBar(page)).toContainText('2 variables');
  rmSync(app.path('a.wcsp'));
  await page.getByRole('button', { name: 'Save it again' }).click();
  await expect.poll(() => existsSync(app.path('a.wcsp')) && app.read('a.wcsp')).toBe(MODEL);

  await typeAtStart(page, 'my-');
  await app.menu('File', 'Close Tab');
  await page.getByRole('dialog').getByRole('button', { name: 'Cancel' }).click();
  await expect(editorText(page)).toContainText('my-demo');
  await app.menu('File', 'Close Tab');
  await page.getByRole('dialog').getByRole('button', { name: 'Save', exact: true }).click();
  await expect(page.getByRole('heading', { name: 'Minplus' })).toBeVisible();
  expect(app.read('a.wcsp')).toBe(`my-${MODEL}`);
});

test('a model over 32 MB is a read-only excerpt that checks and solves', async ({ app }) => {
  const padding = `#${' '.repeat(1022)}\n`.repeat(33 * 1024);
  const page = await app.start({
    files: { 'big.wcsp.gz': gzipSync(padding + MODEL) },
    open: ['big.wcsp.gz'],
  });
  await expect(page.getByText('only its beginning is shown')).toBeVisible();
  await expect(statusBar(page)).toContainText('2 variables · 1 function');
  await typeAtStart(page, 'x');
  await expect(tab(page, 'big.wcsp.gz')).toBeVisible();
  await page.getByRole('button', { name: 'Run', exact: true }).click();
  await expect(page.getByRole('status', { name: 'Run status' })).toContainText('Optimal');
});
