import { expect, test } from 'vitest';
import { rowAt, rowCount, rowOf } from './outline-rows';

const groups = (open: boolean) =>
  [
    { kind: 'variable', indices: Int32Array.of(4, 9), open },
    { kind: 'function', indices: Int32Array.of(7), open: true },
  ] as const;

test('each group has a heading, and then its parts unless it is folded', () => {
  const indices = (open: boolean) =>
    Array.from(
      { length: rowCount(groups(open)) },
      (_, row) => rowAt(groups(open), row).part?.index,
    );
  expect(indices(true)).toEqual([undefined, 4, 9, undefined, 7]);
  expect(indices(false)).toEqual([undefined, undefined, 7]);
});

test('a part has a row only while it is listed', () => {
  expect(rowOf(groups(true), { kind: 'function', index: 7 })).toBe(4);
  expect(rowOf(groups(true), { kind: 'variable', index: 7 })).toBeUndefined();
  expect(rowOf(groups(false), { kind: 'variable', index: 9 })).toBeUndefined();
});
