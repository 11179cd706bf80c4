import { expect, test } from 'vitest';
import { DEFAULT_OPTIONS } from '../../core/run/options';
import { markStopped, newRun, receive } from '../run/run-state';
import { activityOn, boundsText } from './activity';
import { recipeOf } from './recipe';

const clusters = {
  active: 1,
  lowerBounds: Float64Array.of(125, NaN),
  upperBounds: Float64Array.of(Infinity, NaN),
  recorded: Float64Array.of(0, 4),
  reused: Float64Array.of(0, 9),
};
const recipe = (options, imported = null) => recipeOf({ ...DEFAULT_OPTIONS, ...options }, imported);
const progress = { bound: 0, best: null, nodes: 1, backtracks: 0, seconds: 1 };
const run = receive(newRun({ version: 3, recipe: recipe({ decompositionMethod: 1 }) }), {
  type: 'batch',
  events: [
    { type: 'clusters', clusters, progress },
    { type: 'tick', progress },
  ],
  log: [],
});

test('options that leave the tree alone keep the search on it', () => {
  const shown = { version: 3, recipe: recipe({ decompositionMethod: 2, timeLimit: 5 }) };
  expect(activityOn(shown, run)).toBe(clusters);
});

test.each([
  ['version', 4, recipe({})],
  ['root', 3, recipe({ rootCluster: 2 })],
  ['order', 3, recipe({ ordering: -2 })],
  ['shape', 3, recipe({ decompositionMethod: 3 })],
  ['file', 3, recipe({}, { id: 'imported' })],
])('a search is not shown on a tree of another %s', (_, version, recipe) => {
  expect(activityOn({ version, recipe }, run)).toBeNull();
});

test('a stopped run keeps its counts, and searches no cluster', () => {
  expect(activityOn(run, markStopped(run))).toEqual({ ...clusters, active: null });
});

test('bounds are in the units of the file, without the sign of maximising', () => {
  const units = { precision: 2, direction: 'maximise' };
  expect([0, 1].map((id) => boundsText(clusters, id, units))).toEqual(['[1.25, ∞]', '–']);
});
