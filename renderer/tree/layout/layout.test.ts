import { expect, test } from 'vitest';
import { INTEGER_UNITS } from '../../../core/model/units';
import { NONE, OUTCOME, STEP } from '../../../core/trace/nodes';
import { TraceRecorder } from '../../../core/trace/recorder';
import { Trace } from '../../../core/trace/trace';
import { treeToDot } from '../export/dot';
import { destination } from './navigation';
import { openTest } from './open-branches';
import { childPlaces, rootPlace } from './places';
import { Viewpoint } from './viewpoint';

const { choice, solution, pruned, split } = OUTCOME;

/** Each node is its parent, its outcome and its bound. */
function viewOf(nodes: number[][]) {
  const recorder = new TraceRecorder();
  for (const [parent, outcome, lowerBound = 0] of nodes) {
    const blank = { cluster: NONE, culpritFunction: NONE, culpritVariable: NONE, seconds: 0 };
    const step = { step: STEP.equal, variable: 0, value: 0 };
    recorder.add({ ...blank, ...step, parent, outcome, lowerBound, upperBound: Infinity });
  }
  const trace = new Trace();
  trace.append(recorder.take());
  const view = new Viewpoint(trace);
  view.pane = { width: 600, height: 400 };
  view.catchUp(nodes.length, Infinity);
  return view;
}

/** A node hangs from any earlier one that has room. */
function jumpy(count: number) {
  const nodes = [[NONE, split]];
  const slots = [0, 0, 0, 0];
  for (let id = 1, seed = 7; id < count; id++) {
    seed = (seed * 48_271) % 2_147_483_647;
    const [parent] = slots.splice(seed % slots.length, 1);
    const outcome = slots.length < 2 ? choice : [choice, choice, pruned, solution, split][seed % 5];
    nodes.push([parent, outcome]);
    slots.push(...Array(outcome === choice ? 2 : outcome === split ? 3 : 0).fill(id));
  }
  return nodes;
}

const SMALL = [
  [NONE, choice, 1],
  [0, choice, 5],
  [1, solution, 5],
];

test('agrees with the definitions at any moment, reached from either side', () => {
  const nodes = jumpy(200);
  const view = viewOf(nodes);
  const { index } = view;
  for (const count of [200, 1, 90, 91, 40, 170]) {
    view.catchUp(count, Infinity);
    const ids = [...nodes.keys()].slice(0, count);
    const childrenOf = (id) => ids.filter((each) => nodes[each][0] === id);
    const sizeOf = (id) => childrenOf(id).reduce((sum, child) => sum + sizeOf(child), 1);
    expect(ids.map((id) => index.children(id))).toEqual(ids.map(childrenOf));
    expect(ids.map((id) => index.size(id))).toEqual(ids.map(sizeOf));
    expect(index.solutions).toEqual(ids.filter((id) => nodes[id][1] === solution));
  }
});

test('gives each leaf a slot of its own, and puts a parent between its children', () => {
  const { index } = viewOf(jumpy(400));
  index.setFolded([5], true);
  const places = [rootPlace(index)];
  const leaves = [];
  for (const place of places) {
    const children = childPlaces(index, place);
    places.push(...children);
    if (children.length === 0) leaves.push(place.x);
    else expect(children.at(-1).x <= place.x && place.x <= children[0].x).toBe(true);
  }
  expect(leaves.sort((a, b) => a - b)).toEqual(
    Array.from({ length: index.breadth(0) }, (_, at) => at + 0.5),
  );
});

test('a branch is open until a solution reaches its bound, or the search is complete', () => {
  const view = viewOf(SMALL);
  expect([0, 1].map(openTest(view.index, false))).toEqual([true, false]);
  expect([0, 1].map(openTest(view.index, true))).toEqual([false, false]);
  view.catchUp(2, Infinity);
  expect([0, 1].map(openTest(view.index, false))).toEqual([true, true]);
});

test('moves along the tree and between solutions', () => {
  const { index } = viewOf([...SMALL, [0, solution, 3]]);
  expect(destination(index, 1, 'nextSibling')).toBe(3);
  expect(destination(index, 1, 'previousSibling')).toBeNull();
  expect(destination(index, 2, 'nextSolution')).toBe(3);
  expect(destination(index, 2, 'previousSolution')).toBeNull();
});

test('a tree 10,000 deep makes a small scene, and any node of it can be reached', () => {
  const view = viewOf(Array.from({ length: 10_000 }, (_, id) => [id - 1, choice]));
  expect(view.scene(14).marks.length).toBeLessThan(1000);
  view.approach(6234);
  const { marks } = view.scene(14);
  expect(marks.length).toBeLessThan(100);
  expect(marks.find(({ id, kind }) => id === 6234 && kind === 'node').x).toBeCloseTo(300);
});

test('DOT keeps names as text, and folds what is past its limit', () => {
  const { index } = viewOf(SMALL);
  const model = { name: 'm', units: INTEGER_UNITS, variables: [{ name: '"\\N&', size: 2 }] };
  const dot = treeToDot({ index, model, isOpen: () => true }, 2);
  expect(dot).toContain(String.raw`n0 -> n1 [label="\"\\N&amp; = 0"]`);
  expect(dot).toContain('n1 [shape=triangle, label="2 nodes"');
});
