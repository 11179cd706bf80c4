import { expect, test } from 'vitest';
import { pan, project, reveal, toScreen, wholeTree, zoomBy } from './camera';

const stage = { layout: { breadth: 50, levels: new Array(20) }, pane: { width: 528, height: 428 } };
const seen = (camera, x, y) => toScreen(project(stage, camera), { x, y });
const zoomed = zoomBy(stage, wholeTree(stage), 4, { x: 114, y: 114 });

test('the whole tree fills the pane, within a margin', () => {
  expect(seen(wholeTree(stage), 0, 0)).toEqual({ x: 14, y: 14 });
  expect(seen(wholeTree(stage), 50, 20)).toEqual({ x: 514, y: 414 });
});

test('zooming keeps what is under the pointer in place', () => {
  expect(seen(zoomed, 10, 5)).toEqual({ x: 114, y: 114 });
  expect(seen(zoomed, 11, 6)).toEqual({ x: 154, y: 194 });
});

test('the tree follows a drag, but not out of sight', () => {
  expect(seen(pan(stage, zoomed, { x: 20, y: -40 }), 10, 5)).toEqual({ x: 134, y: 74 });
  expect(seen(pan(stage, zoomed, { x: 1e6, y: 1e6 }), 0, 0)).toEqual({ x: 14, y: 14 });
});

test('only a point that is out of sight moves the picture', () => {
  expect(reveal(stage, zoomed, { x: 11, y: 6 })).toBe(zoomed);
  expect(seen(reveal(stage, zoomed, { x: 30, y: 12 }), 30, 12)).toEqual({ x: 264, y: 214 });
});
