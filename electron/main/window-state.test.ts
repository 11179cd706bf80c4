import { expect, test } from 'vitest';
import { placeWindow } from './window-state';

const LAPTOP = { x: 0, y: 0, width: 1280, height: 720 };
const MONITOR = { x: 1280, y: 0, width: 1920, height: 1080 };
const ON_MONITOR = { x: 1500, y: 100, width: 1000, height: 900 };

test('puts the window back where it was', () => {
  expect(placeWindow(ON_MONITOR, [LAPTOP, MONITOR])).toEqual(ON_MONITOR);
});

test('centres it on the primary screen when its own is gone', () => {
  expect(placeWindow(ON_MONITOR, [LAPTOP])).toEqual({ x: 140, y: 0, width: 1000, height: 720 });
});

test('pulls it in from over the edge', () => {
  const over = { x: -200, y: -30, width: 800, height: 600 };
  expect(placeWindow(over, [LAPTOP])).toEqual({ ...over, x: 0, y: 0 });
});

test('fits the first window to a small screen', () => {
  expect(placeWindow(undefined, [LAPTOP])).toEqual(LAPTOP);
});
