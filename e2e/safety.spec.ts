/** What the page cannot do in Electron, even through the bridge itself. */
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { Page } from '@playwright/test';
import { MODEL, tab } from './editing-steps';
import { expect, test } from './support/test';

/** Resolves to the error's message, or to null if the call succeeds. */
function refusalOf(page: Page, name: string, ...args: unknown[]) {
  return page.evaluate(
    ([name, args]) =>
      window.minplus[name](...args).then(
        () => null,
        (error: Error) => error.message,
      ),
    [name, args] as const,
  );
}

test.describe('the page', { tag: '@electron' }, () => {
  test('touches only the files that the user opened, and has its arguments checked', async ({
    app,
  }) => {
    const files = { 'open.wcsp': MODEL, 'other.wcsp': MODEL };
    const page = await app.start({ files, open: ['open.wcsp'] });
    await expect(tab(page, 'open.wcsp')).toBeVisible();
    expect(await refusalOf(page, 'read', app.path('open.wcsp'))).toBeNull();

    const other = app.path('other.wcsp');
    expect(await page.evaluate((path) => window.minplus.acceptDrop([{ path }]), other)).toEqual([]);
    for (const call of ['read', 'write', 'stamp', 'addRecent']) {
      expect(await refusalOf(page, call, other, new Uint8Array(1))).toContain('was not opened');
    }
    expect(await refusalOf(page, 'list', app.path())).toContain('was not opened');
    expect(app.read('other.wcsp')).toBe(MODEL);

    for (const [name, ...args] of [
      ['write', app.path('open.wcsp'), 7],
      ['saveStored', '../app-state/files', ''],
      ['setMenus', [{ label: 'File' }]],
      ['read'],
    ]) {
      expect(await refusalOf(page, name, ...args)).toBe(`invalid arguments to ${name}`);
    }
    expect(app.read('open.wcsp')).toBe(MODEL);
  });

  test('has no Node, inline scripts, permissions, other files, navigation or network', async ({
    app,
  }) => {
    const page = await app.start();
    const powers = await page.evaluate(async () => {
      const script = Object.assign(document.createElement('script'), { text: 'window.ran = 1' });
      document.head.append(script);
      const status = (address: string) =>
        fetch(address).then((response) => response.status, String);
      return {
        globals: ['require', 'process', 'ran'].filter((name) => name in window),
        notifications: await Notification.requestPermission(),
        own: await status('index.html'),
        beside: await status('..%2Felectron%2Fmain.cjs'),
      };
    });
    expect(powers).toEqual({ globals: [], notifications: 'denied', own: 200, beside: 404 });

    let connections = 0;
    const server = createServer((_request, response) => response.end()).unref();
    server.on('connection', () => connections++);
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const address = `http://127.0.0.1:${server.address().port}/`;

    const fromPage = await page.evaluate(async (address) => {
      const fetched = await fetch(address, { mode: 'no-cors' }).then(Boolean, () => false);
      const opened = window.open(address) !== null;
      location.href = address;
      await new Promise((resolve) => setTimeout(resolve, 500));
      return { fetched, opened, location: location.href };
    }, address);
    expect(fromPage).toEqual({ fetched: false, opened: false, location: 'app://minplus/' });

    // Were the page's policy to fail, its session would still refuse.
    const fromSession = await app.desktop.electron.evaluate(
      ({ session }, address) => session.defaultSession.fetch(address).then(String, String),
      address,
    );
    expect(fromSession).toContain('ERR_BLOCKED_BY_CLIENT');
    expect(connections).toBe(0);
    server.close();
  });
});
