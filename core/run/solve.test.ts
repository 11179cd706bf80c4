import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { assignmentCost } from '../model/evaluate';
import { INTEGER_UNITS } from '../model/units';
import { bruteForceOptimum } from '../testing/brute-force';
import { randomNetwork, randomNetworks } from '../testing/random-networks';
import { randomMethods } from '../testing/random-options';
import { Random } from '../model/random';
import { relativeGap } from './events';
import { DEFAULT_OPTIONS } from './options';
import { solve } from './solve';

const SCALE = Number(process.env.MINPLUS_TEST_SCALE ?? 1);

function run(network, options = {}, shouldStop = undefined) {
  const events = [...solve(network, { ...DEFAULT_OPTIONS, ...options }, { shouldStop })];
  return {
    events,
    end: events.at(-1),
    solutions: events.filter(({ type }) => type === 'solution'),
  };
}

/** Checks all that a run claims, however it ended, and returns its last event. */
function runTruthfully(network, options, optimum) {
  const { events, end, solutions } = run(network, options);
  let bound = -Infinity;
  for (const { progress } of events) {
    expect(progress.bound).toBeGreaterThanOrEqual(bound);
    expect(progress.bound).toBeLessThanOrEqual(optimum);
    bound = progress.bound;
  }
  let best = Infinity;
  for (const { cost, values } of solutions) {
    expect(assignmentCost(network, values)).toBe(cost);
    expect(cost).toBeLessThan(best);
    best = cost;
  }
  expect(end.progress.best ?? Infinity).toBe(best);
  return end;
}

function expectOptimum(network, options, optimum) {
  const end = runTruthfully(network, options, optimum);
  expect(end.status).toBe(optimum === Infinity ? 'infeasible' : 'optimal');
  expect(end.progress.best ?? Infinity).toBe(optimum);
  expect(end.interruption).toBeNull();
}

/** Random costs between all pairs: the bounds are weak, so it takes real search. */
function clique(count, size, seed = 1) {
  const random = new Random(seed);
  const variables = Array.from({ length: count }, (_, index) => ({ name: `x${index}`, size }));
  const functions = variables.flatMap((_, y) =>
    variables.slice(0, y).map((_, x) => ({
      scope: [x, y],
      table: { kind: 'dense', costs: new Float64Array(size * size).map(() => random.below(10)) },
    })),
  );
  return { name: 'clique', variables, functions, bound: Infinity, units: INTEGER_UNITS };
}

describe('against brute force', () => {
  it.each([
    ['mixed tables', {}, 1200],
    ['binary tables', { maxArity: 2, maxVariables: 9 }, 500],
    [
      'many Boolean variables',
      { maxVariables: 12, maxDomain: 2, maxArity: 8, maxAssignments: 4096 },
      300,
    ],
    [
      'domains large enough to split',
      { maxVariables: 4, maxDomain: 20, maxAssignments: 8000 },
      200,
    ],
    [
      'domains large enough to compress',
      { maxVariables: 3, maxDomain: 150, maxAssignments: 20_000 },
      100,
    ],
  ])('every method finds the optimum with %s', (_, shape, runs) => {
    const methods = fc.array(randomMethods, { minLength: 4, maxLength: 4 });
    fc.assert(
      fc.property(randomNetworks(shape), methods, (network, someMethods) => {
        const optimum = bruteForceOptimum(network);
        for (const options of [{}, ...someMethods]) expectOptimum(network, options, optimum);
      }),
      { seed: 1, numRuns: runs * SCALE },
    );
  });

  it('every method finds the optimum after a deep search', () => {
    for (let seed = 0; seed < 6 * SCALE; seed++) {
      const network = clique(9, 3, seed);
      const optimum = bruteForceOptimum(network);
      for (const options of fc.sample(randomMethods, { seed, numRuns: 25 })) {
        expectOptimum(network, options, optimum);
      }
    }
  });

  it('finds only solutions strictly better than the upper bound', () => {
    for (let seed = 0; seed < 200; seed++) {
      const network = randomNetwork(seed);
      const optimum = bruteForceOptimum(network);
      if (optimum === Infinity) continue;
      expectOptimum(network, { upperBound: String(optimum) }, Infinity);
      expectOptimum(network, { upperBound: String(optimum + 1) }, optimum);
    }
  });

  it('keeps the promise of a gap', () => {
    const statuses = new Set();
    for (let seed = 0; seed < 30; seed++) {
      const network = clique(7, 3, seed);
      const optimum = bruteForceOptimum(network);
      const absolute = runTruthfully(network, { absoluteGap: '8' }, optimum);
      expect(absolute.progress.best - absolute.progress.bound).toBeLessThanOrEqual(8);
      const relative = runTruthfully(network, { relativeGap: 0.2 }, optimum);
      expect(relativeGap(relative.progress)).toBeLessThanOrEqual(0.2);
      statuses.add(`${absolute.status} ${absolute.interruption}`);
    }
    expect(statuses).toContain('feasible gap');
  });
});

describe('an upper bound with more digits than the model', () => {
  const constant = (cost, direction) => ({
    name: 'constant',
    variables: [],
    functions: [{ scope: [], table: { kind: 'dense', costs: Float64Array.of(cost) } }],
    bound: Infinity,
    units: { precision: 0, direction },
  });

  it.each([
    [3, 'minimise', '3.5', 'optimal'],
    [3, 'minimise', '2.5', 'infeasible'],
    [-3, 'minimise', '-2.5', 'optimal'],
    [-3, 'minimise', '-3.5', 'infeasible'],
    [0, 'minimise', '0.5', 'optimal'],
    [0, 'minimise', '-0.5', 'infeasible'],
    [-3, 'maximise', '2.5', 'optimal'],
    [-3, 'maximise', '3.5', 'infeasible'],
    [3, 'maximise', '-3.5', 'optimal'],
    [3, 'maximise', '-2.5', 'infeasible'],
  ])('cost %d, to %s, against %s is %s', (cost, direction, upperBound, status) => {
    expect(run(constant(cost, direction), { upperBound }).end.status).toBe(status);
  });
});

describe('ending early', () => {
  const hard = clique(30, 6);

  it('stops at exactly the backtrack limit', () => {
    const { end } = run(hard, { backtrackLimit: 37 });
    expect(end).toMatchObject({ status: 'feasible', interruption: 'backtrack-limit' });
    expect(end.progress.backtracks).toBe(37);
  });

  it('stops at the time limit', () => {
    expect(run(hard, { timeLimit: 0.05 }).end.interruption).toBe('time-limit');
  });

  it('keeps the best solution when asked to stop', () => {
    let asked = 0;
    const { end, solutions } = run(hard, {}, () => ++asked > 10);
    expect(end).toMatchObject({ status: 'feasible', interruption: 'stopped' });
    expect(end.progress.best).toBe(solutions.at(-1).cost);
  });
});

describe('repeatability', () => {
  const story = (events) => events.map(({ progress, ...rest }) => [rest, progress.nodes]);

  it('tells the same story for one seed, even beside another run', () => {
    const network = clique(14, 4);
    const other = solve(clique(15, 3), DEFAULT_OPTIONS);
    const interleaved = [];
    for (const event of solve(network, DEFAULT_OPTIONS)) {
      interleaved.push(event);
      other.next();
    }
    expect(story(interleaved)).toEqual(story(run(network).events));
  });

  it('breaks ties by the seed', () => {
    const network = clique(12, 3);
    const counts = [1, 2, 3, 4].map(
      (seed) => run(network, { seed, consistency: 0 }).end.progress.nodes,
    );
    expect(new Set(counts).size).toBeGreaterThan(1);
  });
});

it('solves over domains of a billion values', () => {
  const size = 1e9;
  const table = (defaultCost, tuples, costs) => ({
    kind: 'sparse',
    defaultCost,
    tuples: Int32Array.from(tuples),
    costs: Float64Array.from(costs),
  });
  const { solutions } = run({
    name: 'vast',
    variables: ['x', 'y', 'z'].map((name) => ({ name, size, interval: true })),
    functions: [
      { scope: [0, 1], table: table(9, [5, 7, size - 1, 123_456], [4, 1]) },
      { scope: [2], table: table(0, [0, 1], [3, 3]) },
    ],
    bound: Infinity,
    units: INTEGER_UNITS,
  });
  expect(solutions.at(-1)).toMatchObject({ cost: 1, values: Int32Array.of(size - 1, 123_456, 2) });
});
