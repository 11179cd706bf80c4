import { expect, it } from 'vitest';
import { blockAt, confined, FITTED, gridOf, zoomed } from './viewport';

const frame = { width: 550, height: 550, margin: 40, variables: 100_000 };
const fitted = confined(frame, FITTED);

it('covers all variables with fewer blocks than pixels', () => {
  const { span, rows } = gridOf(frame, fitted);
  expect(rows).toBeLessThan(frame.height);
  expect(span * rows).toBeGreaterThanOrEqual(frame.variables);
});

it('zooms about the pointer, down to single variables', () => {
  const pointer = { x: 140.5, y: 290.5 };
  const block = blockAt(frame, zoomed(frame, fitted, 1e6, pointer), pointer);
  expect(block?.span).toBe(1);
  expect(Math.abs(block.column - 20_100)).toBeLessThanOrEqual(1);
  expect(Math.abs(block.row - 50_100)).toBeLessThanOrEqual(1);
});
