import { assert, expect, test } from 'vitest';
import { readModel } from '../../core/formats/read';
import { partAt, rangesOf } from './source-parts';

async function parse(name: string, text: string) {
  const file = await readModel(name, new TextEncoder().encode(text));
  assert(file.model);
  return { ...file.model, file, version: 1 };
}

/** What is at each `|` of a text. */
async function partsAtMarks(name: string, marked: string) {
  const model = await parse(name, marked.replaceAll('|', ''));
  return [...marked.matchAll(/\|/g)].map(({ index }) => {
    const lines = marked.slice(0, index).replaceAll('|', '').split('\n');
    const part = partAt(model, { line: lines.length, column: lines[lines.length - 1].length + 1 });
    return part && `${part.kind} ${part.index}`;
  });
}

test('in wcsp, a domain size or a number in a scope is a variable, and the rest its function', async () => {
  const text = '|m 3 2 2 10\n2 |2 2|\n|2 |2 0| |0 1\n0 |1 5\n1 1| 0 0|\n|';
  expect(await partsAtMarks('m.wcsp', text)).toEqual([
    null,
    'variable 1',
    'variable 2',
    'function 0',
    'variable 2',
    'variable 0',
    'function 0',
    'function 0',
    'variable 1',
    'function 1',
    null,
  ]);
});

test('in cfn, a scope is found wherever it stands, also after wide characters', async () => {
  const text = `{ "problem": { "name": "|m", "mustbe": "<10" },
    "variables": { "é😀é😀": 2, |"b": ["u", "|v"] },
    "functions": {
      "|f": { "costs": [|0, 1, 2, 3], "scope": ["é😀é😀"|, |"b"] },
      "g": { "scope": [|1], "costs": [0, |1] } } }`;
  expect(await partsAtMarks('m.cfn', text)).toEqual([
    null,
    'variable 1',
    'variable 1',
    'function 0',
    'function 0',
    'variable 0',
    'variable 1',
    'variable 1',
    'function 1',
  ]);
});

test('a cluster’s parts that follow each other make one range', async () => {
  const model = await parse('m.wcsp', 'm 3 2 3 10\n2 2 2\n1 0 0 0\n1 1 0 0\n1 2 0 0\n');
  const cluster = {
    kind: 'cluster',
    index: 0,
    variables: [2, 0],
    separator: [],
    functions: [2, 1],
  } as const;
  expect(rangesOf(model, cluster)).toEqual([
    { line: 4, column: 1, endLine: 5, endColumn: 8 },
    { line: 2, column: 1, endLine: 2, endColumn: 2 },
    { line: 2, column: 5, endLine: 2, endColumn: 6 },
  ]);
});
