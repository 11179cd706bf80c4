import { beforeAll, expect, it } from 'vitest';
import { Random } from '../../core/model/random';
import { NONE, nodeColumns, OUTCOME } from '../../core/trace/nodes';
import { Trace } from '../../core/trace/trace';
import { DepthPlot } from './depth-plot';
import { depthsOf, NODES_PER_SLICE } from './depths';
import { tallyFailures } from './failure-tally';
import { bins, countAt, ranking } from './histograms';
import { solutionNodes, solutionsBefore, solutionTicks } from './solution-nodes';

const COUNT = NODES_PER_SLICE + 5000;
const columns = nodeColumns(COUNT);
const depths = [];
const trace = new Trace();
const ids = Array.from({ length: COUNT }, (_, id) => id);

function traceOf(fields) {
  const made = nodeColumns(fields.parent.length);
  for (const [name, values] of Object.entries(fields)) made[name].set(values);
  const result = new Trace();
  append(result, made);
  return result;
}

function append(target, { parent }) {
  target.append({ count: parent.length, buffer: parent.buffer, valueSets: [], truncated: false });
}

function finish(step) {
  for (let slices = 1; ; slices++) {
    const answer = step();
    if (answer) return { answer, slices };
  }
}

beforeAll(() => {
  const random = new Random(7);
  for (const id of ids) {
    // Deep enough to pass what two bytes hold.
    const parent = id === 0 ? NONE : Math.max(id - 1 - random.below(2), 0);
    depths.push(id === 0 ? 0 : depths[parent] + 1);
    columns.parent[id] = parent;
    columns.outcome[id] = random.below(5);
    columns.culpritVariable[id] = random.below(6) - 1;
    columns.culpritFunction[id] = random.below(40) - 1;
  }
  append(trace, columns);
});

it('finds depths in slices, and their extremes over any range', () => {
  const found = depthsOf(trace);
  expect(finish(() => found.advance(COUNT)).slices).toBe(2);
  expect(found.greatest).toBeGreaterThan(2 ** 16);
  expect(ids.filter((id) => found.of(id) !== depths[id])).toEqual([]);
  for (const [first, end] of [
    [0, 1],
    [63, 129],
    [65_000, 70_001],
  ]) {
    const range = depths.slice(first, end);
    expect(found.span(first, end)).toEqual({
      least: Math.min(...range),
      greatest: Math.max(...range),
    });
  }
});

it('counts the failures up to any moment, later or earlier', () => {
  for (const moment of [COUNT, 300, 70_000]) {
    const { answer } = finish(() => tallyFailures(trace, moment));
    const count = (test) => {
      const nodes = ids.slice(0, moment).filter(test);
      const having = (outcome) => nodes.filter((id) => columns.outcome[id] === outcome).length;
      return { pruned: having(OUTCOME.pruned), wipedOut: having(OUTCOME.wipedOut) };
    };
    expect(answer).toMatchObject(count(() => true));
    expect(countAt(answer.variable, 4)).toEqual(count((id) => columns.culpritVariable[id] === 4));
    expect(countAt(answer.function, 0)).toEqual(count((id) => columns.culpritFunction[id] === 0));
    expect(countAt(answer.depth, 900)).toEqual(count((id) => depths[id] === 900));
  }
});

it('lists the solution nodes as the trace grows', () => {
  expect(solutionNodes(trace)).toEqual(ids.filter((id) => columns.outcome[id] === 1));
  const growing = traceOf({ parent: [NONE, 0, 0], outcome: [0, 1, 2] });
  expect(solutionNodes(growing)).toEqual([1]);
  const more = nodeColumns(2);
  more.outcome.fill(OUTCOME.solution);
  append(growing, more);
  expect(solutionNodes(growing)).toEqual([1, 3, 4]);
  expect(solutionsBefore(growing, 3)).toBe(1);
  expect(solutionTicks(growing, 2)).toEqual([1, 4]);
});

it('ranks and bins a histogram', () => {
  const histogram = Int32Array.of(1, 0, 0, 0, 2, 3, 0, 1, 4, 0, 0, 0);
  expect([...ranking(histogram)]).toEqual([2, 4, 0, 3]);
  expect(bins(histogram, 2)).toEqual([
    { label: '0–2', pruned: 3, wipedOut: 3 },
    { label: '3–4', pruned: 4, wipedOut: 1 },
  ]);
  expect(bins(new Int32Array(0), 5)).toEqual([]);
});

it('plots the nodes up to the moment, and finds the one under the pointer', () => {
  const small = traceOf({
    parent: [NONE, 0, 1, 1, 0],
    outcome: [0, 0, 1, 2, 2],
    seconds: [1, 2, 2, 2, 5],
  });
  depthsOf(small).advance(5);
  const size = { width: 400, height: 100 };
  const whole = new DepthPlot(small, 5, 5, 'seconds', size);
  expect(whole.columns).toMatchObject([
    { left: 0, least: 0, greatest: 0, solution: null },
    { left: 100, least: 1, greatest: 2, solution: 2 },
    { left: 400, least: 1, greatest: 1, solution: null },
  ]);
  expect(whole.nodeAt({ left: 103, top: 98 })).toBe(2);
  expect(whole.nodeAt({ left: 380, top: 40 })).toBe(4);
  expect(new DepthPlot(small, 5, 2, 'nodes', size).nodeAt({ left: 380, top: 40 })).toBe(1);
});
