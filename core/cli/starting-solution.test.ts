import fc from 'fast-check';
import { expect, test } from 'vitest';
import { assignmentCost } from '../model/evaluate';
import { solve } from '../run/solve';
import { allAssignments } from '../testing/brute-force';
import { SMALL_WCSP } from '../testing/model-texts';
import { randomNetworks } from '../testing/random-networks';
import { randomMethods } from '../testing/random-options';
import { runMinplus } from '../testing/run-minplus';
import { scratchFolder } from '../testing/scratch-folder';
import { takeStartingFile } from './starting-solution';

function startFrom(solution, ...flags) {
  const path = scratchFolder({ 'a.wcsp': SMALL_WCSP, 'a.sol': solution });
  return runMinplus([path('a.wcsp'), path('a.sol'), ...flags]);
}

const costsIn = (log) => [...log.matchAll(/New solution: (\d+)/g)].map(([, cost]) => Number(cost));

test('from any solution, a run reports it first and ends at the optimum', () => {
  const property = (network, method, decompositionMethod, rank) => {
    const solutions = Array.from(allAssignments(network), (values) => ({
      values: values.slice(),
      cost: assignmentCost(network, values),
    }))
      .filter(({ cost }) => cost < Infinity)
      .sort((first, second) => first.cost - second.cost);
    fc.pre(solutions.length > 0);
    const first = solutions[rank % solutions.length];
    const events = [...solve(network, { ...method, decompositionMethod }, { start: first.values })];
    const optimum = solutions[0].cost;
    expect(events[0]).toMatchObject({ type: 'solution', cost: first.cost });
    expect(events.filter(({ cost }) => cost >= first.cost)).toHaveLength(1);
    expect(events.filter(({ progress }) => progress.bound > optimum)).toEqual([]);
    expect(events.at(-1)).toMatchObject({ status: 'optimal', progress: { best: optimum } });
  };
  const rank = fc.oneof(fc.constant(0), fc.nat());
  fc.assert(fc.property(randomNetworks(), randomMethods, fc.nat(3), rank, property), {
    seed: 5,
    numRuns: 150,
  });
});

test('the best line of the file comes first, then only better solutions', async () => {
  expect(costsIn((await startFrom('1 0\n0 0\n1 1\n')).stdout)).toEqual([4, 3]);
});

test('a start that is optimal is the answer', async () => {
  const { stdout } = await startFrom('0 1', '--json');
  expect(JSON.parse(stdout)).toMatchObject({ status: 'optimal', bound: '3', solution: [0, 1] });
});

test('a start that breaks a restriction is left out, with a warning', async () => {
  const { stdout, stderr } = await startFrom('0 1', '-x=,0=1');
  expect(stderr).toContain('holds no solution');
  expect(costsIn(stdout)).toEqual([4]);
  expect(stdout).toMatch(/Optimum: 4 .*\nThis holds only under the restrictions -x=,0=1\nend/);
});

test('a mistake in the file, or in a restriction, stops the run', async () => {
  expect(await startFrom('0 2')).toMatchObject({ status: 1, stdout: '' });
  expect(await startFrom('0 1', '-x=,5=0')).toMatchObject({ status: 2, stdout: '' });
});

test('a run from a given solution cannot be recorded', async () => {
  expect((await startFrom('0 1', '--trace=a.run')).stderr).toContain('give its cost as -ub');
});

test.each([
  [['-x'], 'sol'],
  [['-x', '-x:'], undefined],
  [['-x=,0=1'], undefined],
])('the flags %j start from %s', (flags, path) => {
  expect(takeStartingFile({ operands: ['a.wcsp'], flags, json: false })[0]).toBe(path);
});
