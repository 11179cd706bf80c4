import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { rota } from '../testing/wcsp-texts';
import { readModel } from './read';

const cfn = (mustbe, cost) =>
  `{"problem": {"name": "p", "mustbe": "${mustbe}"}, "variables": {"a": 2, "b": 2}, "functions": {
    "f": {"scope": ["a"], "costs": [0, ${cost}]}, "g": {"scope": ["b"], "costs": [0, ${cost}]}}}`;

async function summary(name, content, format?) {
  const file = await readModel(name, Buffer.from(content), format);
  const diagnostics = file.diagnostics.map(({ line, code }) => `${line} ${code}`);
  return [file.format, file.model !== undefined, ...diagnostics];
}

it('takes the format from the caller, the name or the content, in that order', async () => {
  expect(await summary('a.cfn', rota(), 'wcsp')).toEqual(['wcsp', true]);
  expect(await summary('a.wcsp.gz', gzipSync(rota()))).toEqual(['wcsp', true]);
  expect(await summary('a.txt', rota())).toEqual(['wcsp', true]);
  expect(await summary('a', `# note\n${cfn('<9', 1)}`)).toEqual(['cfn', true]);
});

it('refuses a format that is unknown or not supported', async () => {
  expect(await summary('a.txt', 'Dear all')).toEqual([undefined, false, '1 unknown-format']);
  expect(await summary('a.uai.xz', rota())).toEqual([undefined, false, '1 unsupported-format']);
});

it('warns where toulbar2 would not read the file', async () => {
  const warned = ['wcsp', true, '1 portability'];
  expect(await summary('A.WCSP', rota())).toEqual(warned);
  expect(await summary('a.wcsp', gzipSync(rota()))).toEqual(warned);
  expect(await summary('a.wcsp', Buffer.from(rota(), 'utf16le'))).toEqual(warned);
});

it("does not warn of an editor's plain text under the name of its archive", async () => {
  expect(await summary('a.wcsp.xz', rota())).toEqual(['wcsp', true]);
});

it('turns a damaged archive into an error', async () => {
  const cut = gzipSync(rota()).subarray(0, 30);
  expect(await summary('a.wcsp.gz', cut)).toEqual(['wcsp', false, '1 damaged-archive']);
});

it('refuses costs that add up past 2^53, on the dearest function', async () => {
  const text = 'big 2 2 2 1e18\n2 2\n1 0 0 1\n0 4e15\n1 1 0 1\n0 6e15';
  expect(await summary('a.wcsp', text)).toContain('5 costs-too-large');
});

it('names the precision that would fit', async () => {
  const { diagnostics } = await readModel('a.cfn', Buffer.from(cfn('<99000000000000.000', 6e12)));
  expect(diagnostics.at(-1).message).toContain('2 decimals');
});
