/** However the app, its page or a solver ends, no solver is left and no text is lost. */
import { readFileSync } from 'node:fs';
import { editorText, typeAtStart } from './editing-steps';
import { endlessModel } from './run/models';
import { button, open, runStatus, runUntil } from './run/screen';
import type { App } from './support/app';
import { expect, test } from './support/test';

const NOTE = '# not saved';

/** Starts a run that never ends, on a text with an unsaved first line. */
async function startRun(app: App) {
  const page = await open(app, 'endless.cfn', endlessModel());
  await typeAtStart(page, `${NOTE}\n`);
  await runUntil(page, /Running · best/);
  const [solver] = await app.desktop.solverPids();
  expect(isAlive(solver)).toBe(true);
  return { page, solver };
}

function isAlive(pid: number) {
  try {
    process.kill(pid, 0);
    // In a container, an orphan that has ended may never be reaped.
    return process.platform !== 'linux' || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

const expectToEnd = (pid: number) => expect.poll(() => isAlive(pid)).toBe(false);

test.describe('during a run', { tag: '@electron' }, () => {
  test('quitting ends the solver, and keeps the text', async ({ app }) => {
    const { solver } = await startRun(app);
    await app.quit();
    await expectToEnd(solver);
    await expect(editorText(await app.start())).toContainText(NOTE);
  });

  test('quitting works even if the page hangs', async ({ app }) => {
    const { page, solver } = await startRun(app);
    const hanging = page.waitForEvent('console', (message) => message.text() === 'hanging');
    await page.evaluate("setTimeout(() => { console.log('hanging'); for (;;); })");
    await hanging;
    await app.desktop.quit();
    expect(app.desktop.isRunning()).toBe(false);
    await expectToEnd(solver);
  });

  test('killing the app ends the solver', async ({ app }) => {
    const { solver } = await startRun(app);
    await app.desktop.kill();
    await expectToEnd(solver);
  });

  test('stopping or killing the solver leaves the app and the text', async ({ app }) => {
    const { page, solver } = await startRun(app);
    await button(page, 'Stop').click();
    await expectToEnd(solver);
    await expect(runStatus(page)).toContainText('Stopped');

    await runUntil(page, /Running · best/);
    const [next] = await app.desktop.solverPids();
    process.kill(next, 'SIGKILL');
    await expect(runStatus(page)).toContainText('Failed');
    await page.keyboard.press('ControlOrMeta+S');
    await expect.poll(() => app.read('endless.cfn')).toBe(`${NOTE}\n${endlessModel()}`);
  });

  test('killing the page ends the solver, and a new page has the text', async ({ app }) => {
    const { page, solver } = await startRun(app);
    const stored = () =>
      page.evaluate(async () => {
        const keys = await window.minplus.storedKeys();
        return (await Promise.all(keys.map(window.minplus.loadStored))).join();
      });
    await expect.poll(stored).toContain(NOTE);

    const frame = await app.desktop.electron.browserWindow(page);
    process.kill(
      await frame.evaluate(({ webContents }) => webContents.getOSProcessId()),
      'SIGKILL',
    );
    await expectToEnd(solver);
    // Playwright does not follow a page through a crash, so Electron is asked.
    const shown = () =>
      frame.evaluate(({ webContents }) =>
        webContents.executeJavaScript('document.body.innerText.replace(/\\s/g, " ")'),
      );
    await expect.poll(shown).toContain(NOTE);
  });
});
