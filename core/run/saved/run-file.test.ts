import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bruteForceOptimum } from '../../testing/brute-force';
import { randomMethods } from '../../testing/random-options';
import { bandCfn, recordRun } from '../../testing/saved-runs';
import { nodeColumns, OUTCOME } from '../../trace/nodes';
import { Trace } from '../../trace/trace';
import { DEFAULT_OPTIONS } from '../options';
import { readRunFile, writeRunFile } from './run-file';
import { RunFileError } from './saved-run';
import { unfoldSolutions } from './solutions';

const VERSION_1 = new Uint8Array(readFileSync('core/testing/version-1.mprun'));

const reopen = async (run) => (await readRunFile(writeRunFile(run))).run;

test('a run comes back as it was, whatever its method', async () => {
  const shapes = fc.constantFrom(bandCfn(), bandCfn(4, 12), bandCfn().replace('<1000', '<3'));
  await fc.assert(
    fc.asyncProperty(
      shapes,
      randomMethods,
      fc.nat(3),
      async (text, method, decompositionMethod) => {
        const { run, network, solutions } = await recordRun(text, {
          ...method,
          decompositionMethod,
        });
        const back = await reopen(run);
        expect(back).toEqual(run);
        const unfolded = [...unfoldSolutions(back.solutions, network.variables.length)];
        expect(unfolded.map(({ values }) => values)).toEqual(solutions);
      },
    ),
    { seed: 1, numRuns: 40 },
  );
});

test('a file of version 1 opens whole', async () => {
  const { run, network } = await readRunFile(VERSION_1);
  expect(new TextDecoder().decode(run.text)).toBe(bandCfn());
  expect(run.options).toMatchObject({ decompositionMethod: 1, consistency: 1 });
  expect(run.verdict).toEqual({ kind: 'ended', status: 'optimal', interruption: null });
  expect(run.progress.best).toBe(bruteForceOptimum(network));
  expect(run.bounds.at(-1)).toMatchObject({ bound: run.progress.best, best: run.progress.best });
  expect(run.log).toContain(`Optimum: ${run.progress.best} `);
  expect(run.clusters.recorded).toHaveLength(run.decomposition.clusters.length);

  const trace = new Trace();
  for (const chunk of run.trace) trace.append(chunk);
  const nodes = Array.from({ length: trace.count }, (_, id) => trace.node(id));
  expect(nodes).toHaveLength(run.progress.nodes + 1);
  const solved = nodes.filter(({ outcome }) => outcome === OUTCOME.solution);
  expect(solved.map(({ lowerBound }) => lowerBound)).toEqual([...run.solutions.costs]);
});

test('an option that the file lacks takes its default', async () => {
  const { run } = await recordRun(bandCfn());
  const back = await reopen({ ...run, options: { seed: 5 } });
  expect(back.options).toEqual({ ...DEFAULT_OPTIONS, seed: 5 });
});

test.each([
  ['empty', new Uint8Array(), 'the file is empty'],
  ['foreign', new TextEncoder().encode(bandCfn()), 'it is not a run file'],
  ['newer', VERSION_1.with(8, 2), 'format version 2, and this release reads up to version 1'],
  ['cut', VERSION_1.subarray(0, -5), /cut off at byte \d+, in the search tree/],
  ['lengthened', new Uint8Array([...VERSION_1, 0]), `should end at byte ${VERSION_1.length}`],
])('a file that is %s is said to be so', async (_name, bytes, message) => {
  await expect(readRunFile(bytes)).rejects.toThrow(message);
});

test('a changed or cut file is refused, or else still holds the same run', async () => {
  const { run } = await readRunFile(VERSION_1);
  const place = fc.nat(VERSION_1.length - 1);
  const mutants = fc.oneof(
    place.map((end) => VERSION_1.subarray(0, end)),
    place.map((at) => VERSION_1.filter((_, index) => index !== at)),
    fc.tuple(place, fc.nat(255)).map(([at, byte]) => VERSION_1.with(at, byte)),
  );
  await fc.assert(
    fc.asyncProperty(mutants, async (bytes) => {
      const outcome = await readRunFile(bytes).catch((error) => error);
      if (outcome instanceof Error) expect(outcome).toBeInstanceOf(RunFileError);
      else expect(outcome.run).toEqual(run);
    }),
    { seed: 2, numRuns: 600 },
  );
});

test.each([
  ['parent', 2, 'parent'],
  ['step', 11, 'step'],
  ['variable', 7, 'step'],
  ['value', 3, 'step'],
  ['outcome', 5, 'outcome'],
  ['lowerBound', NaN, 'bound'],
  ['seconds', -1, 'time'],
  ['cluster', 0, 'cluster'],
  ['culpritFunction', 11, 'function'],
  ['culpritVariable', -2, 'variable'],
])('a node whose %s is %d is refused, though the checksums hold', async (column, value, word) => {
  const { run } = await recordRun(bandCfn());
  nodeColumns(run.trace[0].count, run.trace[0].buffer)[column][2] = value;
  await expect(reopen(run)).rejects.toThrow(`node 2 of the search tree has an impossible ${word}`);
});

test.each([
  ['not as many nodes', (run) => (run.trace[0].count = 9_000_000)],
  ['solution 1 does not fit', (run) => (run.solutions.changes[1] = 3)],
  ['has not the cost', (run) => run.solutions.changes.fill(0)],
  ['no tree', (run) => run.decomposition.clusters.push({ parent: 99, variables: [] })],
  ['no valid progress.nodes', (run) => (run.progress.nodes = -1)],
  ['its model has an error on line 1', (run) => (run.text = run.text.subarray(0, 90))],
])('a run that contradicts itself is refused: %s', async (message, spoil) => {
  const { run } = await recordRun(bandCfn(), { decompositionMethod: 1 });
  spoil(run);
  await expect(reopen(run)).rejects.toThrow(message);
});
