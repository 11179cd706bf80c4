import { describe, expect, it } from 'vitest';
import { maxScrollTop, rowAfterKey, rowWindow, scrollTopToReveal } from './row-window';

const shape = (count) => ({ count, rowHeight: 20, viewport: 100 });

describe('a virtual list', () => {
  it('draws the rows in view and a few around them', () => {
    expect(rowWindow(shape(1000), 210, 2)).toEqual({ first: 8, end: 18, top: 160 });
    expect(rowWindow(shape(3), 500, 2)).toEqual({ first: 0, end: 3, top: 0 });
  });

  it.each([0, 1, 1_234_567, 4_999_999])('brings row %i of five million into view', (row) => {
    const list = shape(5_000_000);
    for (const from of [0, maxScrollTop(list)]) {
      const scrollTop = scrollTopToReveal(list, from, row);
      const { first, top } = rowWindow(list, scrollTop, 0);
      const y = top + (row - first) * 20 - scrollTop;
      expect(y).toBeGreaterThan(-0.01);
      expect(y).toBeLessThan(80.01);
    }
    expect(maxScrollTop(list)).toBeLessThan(2 ** 24);
  });

  it('does not scroll to a row that is in view', () => {
    expect(scrollTopToReveal(shape(1000), 210, 12)).toBe(210);
  });

  it('moves by row, by page and to either end, and no further', () => {
    const keys = ['ArrowUp', 'ArrowDown', 'PageUp', 'PageDown', 'Home', 'End', 'a'];
    expect(keys.map((key) => rowAfterKey(key, 2, shape(10)))).toEqual([1, 3, 0, 6, 0, 9, null]);
  });
});
