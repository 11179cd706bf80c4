import { expect, test } from 'vitest';
import { readModel } from '../../core/formats/read';
import { nameOfMissing, placeBreakpoints, toggledByClick } from './places';

const CFN = `{ "problem": { "name": "p", "mustbe": "<9" },
"variables": { "day": 2, "room": 2 },
"functions": {
"clash": { "scope": ["day", "room"],
  "costs": [1, 0, 0, 1] }
} }`;

async function parsed(text, name = 'a.cfn') {
  const file = await readModel(name, new TextEncoder().encode(text));
  return { version: 1, file, ...file.model };
}

const ELSEWHERE = { line: 1, column: 1 };
const keys = (identities) => identities.map(({ key }) => key);

test('a click means the function of its line, or the variable at the cursor', async () => {
  const model = await parsed(CFN);
  expect(keys(toggledByClick(model, 5, ELSEWHERE, []))).toEqual(['clash']);
  expect(keys(toggledByClick(model, 4, { line: 4, column: 24 }, []))).toEqual(['clash']);
  expect(keys(toggledByClick(model, 2, ELSEWHERE, []))).toEqual(['day']);
  expect(keys(toggledByClick(model, 2, { line: 2, column: 28 }, []))).toEqual(['room']);
  expect(toggledByClick(model, 3, ELSEWHERE, [])).toEqual([]);
});

test('a click on a line with a breakpoint means that one', async () => {
  const model = await parsed(CFN);
  const room = toggledByClick(model, 2, { line: 2, column: 28 }, []);
  expect(toggledByClick(model, 2, ELSEWHERE, room)).toEqual(room);
});

test('a breakpoint follows its name through edits, and has no place without it', async () => {
  const clash = toggledByClick(await parsed(CFN), 4, ELSEWHERE, []);
  const placeIn = async (text) => placeBreakpoints(await parsed(text), clash).breakpoints[0].place;
  expect(
    await placeIn(CFN.replace('"clash"', '"new": { "scope": ["day"], "costs": [0, 1] },\n"clash"')),
  ).toMatchObject({ part: { index: 1 }, name: 'clash', range: { line: 5 } });
  expect(await placeIn(CFN.replace('clash', 'other'))).toBeNull();
});

test('a missing function without a name goes by its scope', async () => {
  const model = await parsed('a 2 2 1 9\n2 2\n2 0 1 0 0\n', 'a.wcsp');
  expect(nameOfMissing(toggledByClick(model, 3, ELSEWHERE, [])[0])).toBe('on x0, x1');
});
