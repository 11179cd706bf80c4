import { once } from 'node:events';
import { readFileSync, rmSync } from 'node:fs';
import { get } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { temporaryFolder } from '../../testing/temporary-folder';
import { servePage } from './server';
import { entryAt } from './user-files';

async function serve(ports = [0]) {
  const at = temporaryFolder({
    'page/index.html': 'page',
    'a.wcsp': 'model',
    'other.txt': 'other',
  });
  const server = await servePage({ root: at('page'), files: [await entryAt(at('a.wcsp'))], ports });
  onTestFinished(() => server.close());
  const api = (route: string, name: string, init?: RequestInit) =>
    fetch(`${server.url}api/${route}?path=${encodeURIComponent(at(name))}`, init);
  return { at, api, url: new URL(server.url) };
}

/** Unlike `fetch`, it sends the path and the headers as they are given. */
async function statusOf({ hostname, port }: URL, path: string, headers = {}) {
  const [response] = await once(get({ hostname, port, path, headers }), 'response');
  return response.resume().statusCode;
}

test('serves the page on the loopback address', async () => {
  const { url } = await serve();
  expect(url.hostname).toBe('127.0.0.1');
  expect(await (await fetch(url)).text()).toBe('page');
});

test('reads, writes and stamps the file named at start', async () => {
  const { at, api } = await serve();
  const stamp = async () => (await api('stamp', 'a.wcsp')).json();
  expect(await (await api('file', 'a.wcsp')).text()).toBe('model');
  const before = await stamp();
  await api('file', 'a.wcsp', { method: 'PUT', body: 'edited' });
  expect(readFileSync(at('a.wcsp'), 'utf8')).toBe('edited');
  expect(await stamp()).not.toBe(before);

  rmSync(at('a.wcsp'));
  expect(await stamp()).toBeNull();
  expect(await (await api('file', 'a.wcsp')).text()).toBe(
    `cannot read ${at('a.wcsp')}: no such file`,
  );
});

test('refuses any other file', async () => {
  const { at, api, url } = await serve();
  expect((await api('file', 'other.txt')).status).toBe(403);
  expect((await api('file', 'other.txt', { method: 'PUT', body: '' })).status).toBe(403);
  expect(readFileSync(at('other.txt'), 'utf8')).toBe('other');
  for (const way of ['../other.txt', '..%2Fother.txt', '..%5Cother.txt', '%', '%00']) {
    expect([403, 404]).toContain(await statusOf(url, url.pathname + way));
  }
});

test('refuses a request without the token, or with a foreign Host or Origin', async () => {
  const { url } = await serve();
  expect(await statusOf(url, url.pathname, { origin: url.origin })).toBe(200);
  expect(await statusOf(url, '/')).toBe(403);
  expect(await statusOf(url, url.pathname.replace(/[^/]/g, 'x'))).toBe(403);
  expect(await statusOf(url, url.pathname, { host: 'elsewhere.test' })).toBe(403);
  expect(await statusOf(url, url.pathname, { origin: 'null' })).toBe(403);
});

test('takes the next port, and a token of its own, beside another server', async () => {
  const first = await serve();
  const second = await serve([Number(first.url.port), 0]);
  expect(second.url.port).not.toBe(first.url.port);
  expect(second.url.pathname).not.toBe(first.url.pathname);
});
