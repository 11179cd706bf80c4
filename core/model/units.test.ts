import fc from 'fast-check';
import { expect, it } from 'vitest';
import { formatCost, parseCost } from './units';

const cents = { precision: 2, direction: 'minimise' };
const profit = { precision: 2, direction: 'maximise' };

it.each([
  [475, cents, '4.75'],
  [-5, cents, '-0.05'],
  [0, profit, '0.00'],
  [-50, profit, '0.50'],
  [2 ** 53 - 1, cents, '90071992547409.91'],
  [Infinity, profit, 'inf'],
])('writes %d exactly', (cost, units, text) => {
  expect(formatCost(cost, units)).toBe(text);
});

it.each([
  ['4.75', 475, false],
  ['.5', 50, false],
  ['2.5e-1', 25, false],
  ['1E3', 100_000, false],
  ['0.509', 50, true],
  ['-0.509', -50, true],
  ['-0.001', 0, true],
  ['0e999999999', 0, false],
  ['1e-999999999', 0, true],
])('reads %s, cutting toward zero', (text, cost, truncated) => {
  expect(parseCost(text, cents)).toEqual({ cost, truncated });
});

it.each(['', '-', '.', '1.2.3', '1e', '0x10', 'inf'])('refuses "%s"', (text) => {
  expect(parseCost(text, cents)).toBeUndefined();
});

it('reads back what it writes', () => {
  const anyUnits = fc.record({
    precision: fc.nat(18),
    direction: fc.constantFrom('minimise', 'maximise'),
  });
  fc.assert(
    fc.property(fc.maxSafeInteger(), anyUnits, (cost, units) => {
      expect(parseCost(formatCost(cost, units), units)).toEqual({ cost, truncated: false });
    }),
    { seed: 1 },
  );
});
