import { expect, test } from 'vitest';
import { CELL, matrixCells } from './matrix';
import { recordTrace } from './record-trace';
import { ringOf } from './ring';
import { neighbourhoodAt, nextStepWithFill, stepAt } from './trace';

function networkOf(size, scopes) {
  const variables = Array.from({ length: size }, (_, index) => ({ name: `x${index}`, size: 2 }));
  return { variables, functions: scopes.map((scope) => ({ scope })) };
}

/** A ring of 0 to 4, from which 5 hangs. */
const RING = networkOf(6, [0, 1, 2, 3, 4].map((each) => [each, (each + 1) % 5]).concat([[0, 5]]));
const trace = recordTrace(RING, Int32Array.of(5, 0, 1, 2, 3, 4));

test('each step round a ring joins the two ends, until a triangle is left', () => {
  const added = [0, 1, 2, 3, 4, 5].map((index) => [...stepAt(trace, index).newFillEdges]);
  expect(added).toEqual([[], [1, 4], [2, 4], [], [], []]);
  expect([...stepAt(trace, 2).fillEdges]).toEqual([1, 4, 2, 4]);
  expect([...stepAt(trace, 2).eliminated]).toEqual([5, 0]);
  expect([0, 1, 2].map((index) => nextStepWithFill(trace, index))).toEqual([1, 2, null]);
  expect([-1, 99].map((index) => stepAt(trace, index).variable)).toEqual([5, 4]);
});

test('a neighbourhood tells the edges of the model from earlier and new fill', () => {
  const step = stepAt(trace, 2);
  const neighbourhood = neighbourhoodAt(trace, step);
  expect(neighbourhood).toEqual({ neighbours: [2, 4], earlierFill: [[1, 4]] });
  const [top, right, left] = ['0.0 -10.0', '8.7 5.0', '-8.7 5.0'];
  expect(ringOf(step, neighbourhood, 10).chords).toEqual({
    edge: `M${right}L${top}`,
    fill: `M${left}L${top}`,
    newFill: `M${left}L${right}`,
  });
});

test('the matrix is in elimination order, and new fill shows when cells are merged', () => {
  const { empty, edge, fill, newFill } = CELL;
  const step = stepAt(trace, 2);
  expect([...matrixCells(trace, step, 6).slice(30)]).toEqual([
    empty,
    edge,
    fill,
    newFill,
    edge,
    empty,
  ]);
  expect([...matrixCells(trace, step, 2)]).toEqual([edge, fill, fill, newFill]);
});

test('a trace ends before a step that could add too many edges', () => {
  const star = networkOf(
    9,
    [1, 2, 3, 4, 5, 6, 7, 8].map((leaf) => [0, leaf]),
  );
  const order = Int32Array.of(1, 2, 0, 3, 4, 5, 6, 7, 8);
  expect(recordTrace(star, order, 14).fillEnds).toHaveLength(2);
  expect(stepAt(recordTrace(star, order), 2).newFillEdges).toHaveLength(2 * 15);
});
