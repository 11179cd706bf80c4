import fc from 'fast-check';
import { expect, it } from 'vitest';
import { advanceTuple, tupleCost } from './table';
import { TupleList } from './tuple-list';

it('gives each tuple its last listed cost or the default, and reports each repeat', () => {
  const sizes = [3, 4, 5];
  const row = fc.tuple(fc.tuple(fc.nat(2), fc.nat(3), fc.nat(4)), fc.nat(99));
  const kinds = new Set();
  const list = new TupleList();
  fc.assert(
    fc.property(fc.array(row, { maxLength: 40, size: 'max' }), (rows) => {
      const expected = new Map();
      const expectedRepeats = [];
      list.clear();
      rows.forEach(([tuple, cost], index) => {
        for (const value of tuple) list.addValue(value);
        list.addCost(cost);
        if (expected.has(tuple.join())) expectedRepeats.push(index);
        expected.set(tuple.join(), cost);
      });

      const repeats = [];
      const table = list.toTable(sizes, -7, (index) => repeats.push(index));
      kinds.add(table.kind);
      expect(repeats.sort((first, second) => first - second)).toEqual(expectedRepeats);
      const tuple = new Int32Array(3);
      do expect(tupleCost(table, sizes, tuple)).toBe(expected.get(tuple.join()) ?? -7);
      while (advanceTuple(tuple, sizes));
    }),
    { seed: 1 },
  );
  expect(kinds).toEqual(new Set(['dense', 'sparse']));
});
