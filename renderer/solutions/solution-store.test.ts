import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { SolutionStore, unpack } from './solution-store';

const variablesOf = (count, size) =>
  Array.from({ length: count }, (_, index) => ({ name: `x${index}`, size }));

describe('SolutionStore', () => {
  it('gives back every solution as it was added', () => {
    const edits = fc.array(fc.tuple(fc.nat(199), fc.nat(100_000)), { maxLength: 150, size: 'max' });
    const history = fc.array(edits, { minLength: 1, maxLength: 80, size: 'max' });
    fc.assert(
      fc.property(fc.constantFrom(2, 256, 257, 70_000), history, (size, steps) => {
        const store = new SolutionStore(variablesOf(200, size));
        const added = [];
        for (const step of steps) {
          const values = Int32Array.from(added.at(-1)?.values ?? new Int32Array(200));
          for (const [variable, value] of step) values[variable] = value % size;
          added.push({ cost: -added.length, values });
          store.add(added.at(-1).cost, 0, values);
        }
        expect(added.map((_, index) => store.values(index).join())).toEqual(
          added.map(({ values }) => values.join()),
        );
        expect(
          [...unpack(store.pack(1, 40))].map(({ cost, values }) => [cost, values.join()]),
        ).toEqual(added.slice(1, 40).map(({ cost, values }) => [cost, values.join()]));
      }),
      { seed: 1, numRuns: 30 },
    );
  });

  it('counts the variables that each solution changed', () => {
    const store = new SolutionStore(variablesOf(3, 3));
    store.add(9, 0.5, [0, 0, 0]);
    store.add(7, 1.5, [1, 0, 2]);
    expect(store.summary(0)).toEqual({ cost: 9, seconds: 0.5, changed: null });
    expect(store.summary(1)).toEqual({ cost: 7, seconds: 1.5, changed: 2 });
    expect(store.values(-1)).toBeNull();
    expect(store.values(2)).toBeNull();
  });

  it('takes memory in step with the changes, not with solutions times variables', () => {
    const store = new SolutionStore(variablesOf(5000, 2));
    let values = new Int32Array(5000);
    for (let index = 0; index < 8000; index++) {
      values = values.slice();
      values[index % 5000] ^= 1;
      store.add(8000 - index, 0, values);
    }
    expect(store.bytes).toBeLessThan(200_000);
    expect(store.values(2).reduce((sum, value) => sum + value)).toBe(3);
  });

  it('lets the oldest values go past its budget, and keeps their costs', () => {
    const store = new SolutionStore(variablesOf(2000, 100), 20_000);
    for (let index = 0; index < 100; index++) {
      store.add(100 - index, 0, new Int32Array(2000).fill(index));
    }
    expect(store.firstKept).toBe(90);
    expect(store.values(89)).toBeNull();
    expect(store.values(90)[0]).toBe(90);
    expect(store.summary(0).cost).toBe(100);
    expect([...unpack(store.pack(0, 100))]).toHaveLength(10);
  });

  it('keeps the newest solution whatever the budget', () => {
    const store = new SolutionStore(variablesOf(3, 2), 0);
    store.add(1, 0, [1, 0, 1]);
    expect([...store.values(0)]).toEqual([1, 0, 1]);
  });
});
