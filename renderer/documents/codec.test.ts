import { gunzipSync, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { readModel } from '../../core/formats/read';
import { codec } from './codec';
import { TEMPLATES } from './templates';

test.each([
  ['LF', Buffer.from('é 1\n2\n')],
  ['CRLF', Buffer.from('é 1\r\n2\r\n')],
  ['CR', Buffer.from('é 1\r2\r')],
  ['a byte-order mark', Buffer.from('\ufeffé 1\n2\n')],
  ['UTF-16', Buffer.from('\ufeffé 1\r\n2\r\n', 'utf16le')],
  ['Windows-1252', Buffer.from('é 1\n2\n', 'latin1')],
])('a file with %s is edited as plain text, and saved as it was', async (_, bytes) => {
  const { text, form, fingerprint } = await codec.decode(bytes);
  expect(text).toBe('é 1\n2\n');
  const saved = await codec.encode(new Blob([text]), form);
  expect([...saved.bytes]).toEqual([...bytes]);
  expect(saved.fingerprint).toBe(fingerprint);
});

test('mixed line ends become the commonest, inside an archive too', async () => {
  const { text, form } = await codec.decode(gzipSync('1\n2\r\n3\r\n4\r'));
  const { bytes } = await codec.encode(new Blob([text]), form);
  expect(gunzipSync(bytes).toString()).toBe('1\r\n2\r\n3\r\n4\r\n');
});

test('a text over 32 MB gives whole lines of its beginning, and keeps the file', async () => {
  const line = `${'0 '.repeat(500)}\n`;
  const bytes = Buffer.from(line.repeat(34_000));
  const { text, excerptOf } = await codec.decode(bytes);
  expect(text).toBe(line.repeat(Math.floor(2 ** 20 / line.length)));
  expect(excerptOf?.size).toBe(bytes.length);
});

test.each(Object.entries(TEMPLATES))('a new %s model has no problems', async (format, text) => {
  const { model, diagnostics } = await readModel(`new.${format}`, Buffer.from(text));
  expect(diagnostics).toEqual([]);
  expect(model?.network.variables).toHaveLength(2);
});
