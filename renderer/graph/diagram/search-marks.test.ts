import { expect, it } from 'vitest';
import { nodeOverlay } from '../search-overlay';
import { searchMarksOf } from './search-marks';

/** Variables 0 and 1 are drawn, 2 and 3 are folded, and 4 is left out. */
const diagram = {
  nodes: [
    { kind: 'variable', variable: 0, functions: [] },
    { kind: 'variable', variable: 1, functions: [] },
    { kind: 'fold', functions: [3] },
  ],
  edges: [{ functions: [0, 1] }, { functions: [2] }],
  nodeOf: Int32Array.of(0, 1, 2, 2, -1),
};
const variables = Array(5).fill({ size: 2, valueNames: ['off', 'on'] });

it('marks what is assigned, left, touched and blamed at a node', () => {
  const state = {
    starts: Int32Array.of(0, 2, 4, 6, 8, 10),
    values: Int32Array.of(0, 1, 0, 1, 0, 1, 0, 1, 0, 1),
    costs: Float64Array.of(Infinity, 0, 0, 3, 0, 0, 0, Infinity, 0, 0),
    justRemoved: Uint8Array.of(0, 0, 0, 0, 0, 0, 0, 1, 0, 0),
  };
  const marks = searchMarksOf(diagram, variables, nodeOverlay(7, state, 1, [2]), null);
  expect(marks.nodes).toMatchObject([
    { domain: 'on', isAssigned: true, role: null },
    { domain: '{2}', isAssigned: false, role: 'blamed' },
    { domain: null, role: 'touched' },
  ]);
  expect(marks.edges.map(({ role }) => role)).toEqual([null, 'blamed']);
});

it('sums the failures of a fold and of a bundle', () => {
  const marks = searchMarksOf(diagram, variables, null, {
    variable: Int32Array.of(1, 0, 0, 0, 2, 1, 4, 0, 50, 50),
    function: Int32Array.of(1, 2, 3, 0),
  });
  expect(marks.nodes.map(({ failures }) => failures)).toEqual([1, 0, 7]);
  expect(marks.edges.map(({ failures }) => failures)).toEqual([6, 0]);
  expect(marks.mostFailures).toEqual({ variable: 7, function: 6 });
});
