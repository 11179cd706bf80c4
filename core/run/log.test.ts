import { expect, test } from 'vitest';
import { INTEGER_UNITS } from '../model/units';
import { RunLog } from './log';

const at = (bound, best, seconds = 0.25) => ({ bound, best, nodes: 7, backtracks: 3, seconds });
const prepared = (bound, ceiling) => ({
  type: 'prepared',
  progress: at(bound, null),
  ceiling,
  variables: 2,
  values: 4,
  functions: 1,
});
const end = (status, interruption, progress) => ({
  type: 'end',
  status,
  interruption,
  progress,
  dominatedValues: 5,
});
const WORK = 'in 3 backtracks and 7 nodes ( 5 removals by DEE) and 0.250 seconds.';

function linesOf(events, units = INTEGER_UNITS) {
  const log = new RunLog(units);
  return events.flatMap((event) => log.linesFor(event));
}

test('a solved run has the lines that scripts search for', () => {
  const lines = linesOf([
    prepared(20, 64),
    { type: 'solution', progress: at(20, 28), cost: 28, depth: 8 },
    { type: 'bound', progress: at(21, 28) },
    end('optimal', null, at(28, 28)),
  ]);
  expect(lines.slice(2)).toEqual([
    'Initial lower and upper bounds: [20, 64] 68.750%',
    'New solution: 28 (3 backtracks, 7 nodes, depth 8, 0.250 seconds)',
    'Optimality gap: [21, 28] 25.000 % (3 backtracks, 7 nodes, 0.250 seconds)',
    'Optimality gap: [28, 28] 0.000 % (3 backtracks, 7 nodes, 0.250 seconds)',
    `Optimum: 28 ${WORK}`,
    'end.',
  ]);
});

test('a maximisation shows its bounds in its own units, lower first', () => {
  const lines = linesOf([prepared(-50, -10), end('feasible', 'time-limit', at(-45, -40))], {
    precision: 1,
    direction: 'maximise',
  });
  expect(lines.slice(2)).toEqual([
    'Initial lower and upper bounds: [1.0, 5.0] 80.000%',
    'Time limit expired.',
    'Dual bound: 4.5',
    `Primal bound: 4.0 ${WORK}`,
    'end.',
  ]);
});

test('"No solution" is said only when it is proved', () => {
  expect(linesOf([end('infeasible', null, at(Infinity, null))])[0]).toBe(`No solution ${WORK}`);
  expect(linesOf([end('unknown', 'stopped', at(3, null))]).join()).not.toContain('No solution');
});

test('a bound that creeps up gives few lines', () => {
  const bounds = Array.from({ length: 9999 }, (_, bound) => ({
    type: 'bound',
    progress: at(bound + 1, 10_000),
  }));
  const { length } = linesOf([prepared(0, 10_001), ...bounds]).slice(3);
  expect(length).toBeGreaterThan(10);
  expect(length).toBeLessThanOrEqual(20);
});

test('a small rise is shown once, a second later', () => {
  const lines = linesOf([
    prepared(0, 1000),
    { type: 'bound', progress: at(1, null, 0.5) },
    ...[1, 2, 9].map((seconds) => ({ type: 'tick', progress: at(1, null, seconds) })),
  ]);
  expect(lines.slice(3)).toEqual([
    'Optimality gap: [1, 1000] 99.900 % (3 backtracks, 7 nodes, 2.000 seconds)',
  ]);
});
