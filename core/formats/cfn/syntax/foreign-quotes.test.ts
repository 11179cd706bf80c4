import { expect, it } from 'vitest';
import { readCfn } from '../read';

const MODEL = '{"problem": {"name": "p", "mustbe": "<9"}, "variables": {"x": 2}, "functions": {}}';
const findingsOf = (text) => readCfn(Buffer.from(text)).findings;

it.each(["'$1'", '“$1”'])('gives one error for a model quoted as %s', (quoted) => {
  expect(findingsOf(MODEL.replace(/"(.*?)"/g, quoted))).toMatchObject([
    { severity: 'error', code: 'foreign-quotes', start: 1 },
  ]);
});

it('leaves apostrophes in names alone', () => {
  expect(findingsOf(MODEL.replace('"x"', "'x'"))).toEqual([]);
});
