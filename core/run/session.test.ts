import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { readModel } from '../formats/read';
import { identify } from '../model/identity';
import { BROKEN_WCSP, endlessWcsp, SMALL_WCSP } from '../testing/model-texts';
import { OUTCOME } from '../trace/nodes';
import { decisionsTo } from '../trace/path';
import { Trace } from '../trace/trace';
import { NO_BREAKPOINTS } from './breakpoints';
import { DEFAULT_OPTIONS } from './options';
import { serveRun } from './session';

const eventually = (check) => vi.waitUntil(check, { timeout: 20_000, interval: 5 });

function start(text, options = {}, extras = {}) {
  const messages = [];
  const send = serveRun(
    (message) => messages.push(structuredClone(message)),
    () => null,
  );
  const request = {
    fileName: 'model.wcsp',
    bytes: new TextEncoder().encode(text),
    options: { ...DEFAULT_OPTIONS, ...options },
    ...extras,
  };
  send({ type: 'start', request });
  onTestFinished(() => send({ type: 'stop' }));
  const events = () => messages.flatMap((message) => message.events ?? []);
  const event = (wanted) => eventually(() => events().findLast(({ type }) => type === wanted));
  return { messages, send, events, event };
}

async function pause({ send, messages }) {
  send({ type: 'pause' });
  await sleep(300);
  return messages.length;
}

test('a run sends its model, then its solutions, log and verdict', async () => {
  const run = start(SMALL_WCSP);
  expect(await run.event('end')).toMatchObject({ status: 'optimal', progress: { best: 3 } });
  expect((await run.event('solution')).values).toEqual(Int32Array.of(0, 1));
  expect(run.messages[0]).toMatchObject({ type: 'model', model: { name: 'small' } });
  const log = run.messages.flatMap((message) => message.log ?? []);
  expect(log.join('\n')).toMatch(/^Read 2 variables.*\nOptimum: 3 .*\nend\.$/s);
});

test('an invalid model gets its diagnostics and nothing else', async () => {
  const { messages } = start(BROKEN_WCSP);
  await eventually(() => messages.length > 0);
  expect(messages).toMatchObject([{ type: 'invalid', diagnostics: [{ line: 4 }] }]);
});

test('an error in the solver ends the run with its reason', async () => {
  const { messages } = start(SMALL_WCSP, { upperBound: 'plenty' });
  const failure = await eventually(() => messages.find(({ type }) => type === 'failed'));
  expect(failure.reason).toContain('plenty');
  expect(messages.at(-1)).toBe(failure);
});

test('a paused run is silent, and goes on when resumed', async () => {
  const run = start(endlessWcsp());
  await run.event('solution');
  const count = await pause(run);
  const { nodes } = run.events().at(-1).progress;
  await sleep(200);
  expect(run.messages).toHaveLength(count);

  run.send({ type: 'resume' });
  await eventually(() => run.events().at(-1).progress.nodes > nodes);
});

test.each(['running', 'paused'])('stopping a %s run keeps the best solution', async (state) => {
  const run = start(endlessWcsp());
  await run.event('solution');
  if (state === 'paused') await pause(run);
  run.send({ type: 'stop' });
  const end = await run.event('end');
  expect(end).toMatchObject({
    status: 'feasible',
    interruption: 'stopped',
    progress: { best: (await run.event('solution')).cost },
  });
});

test('a run follows the decomposition that comes with the request', async () => {
  const clusters = [
    { parent: 1, variables: [0, 1] },
    { parent: null, variables: [1] },
  ];
  const run = start(SMALL_WCSP, {}, { decomposition: { clusters, root: 1 } });
  expect(await run.event('end')).toMatchObject({ status: 'optimal', progress: { best: 3 } });
  const log = run.messages.flatMap((message) => message.log ?? []);
  expect(log).toContain('Number of clusters        : 2');
  expect(await run.event('clusters')).toBeDefined();
});

/** Resolves once the run has halted so many times, with the last halt and the tree so far. */
async function halt({ messages }, count) {
  const halts = () => messages.filter(({ type }) => type === 'halted');
  await eventually(() => halts().length === count);
  const trace = new Trace();
  for (const message of messages) if (message.trace) trace.append(message.trace);
  return { ...halts().at(-1).halt, trace };
}

test('a run steps by a node, to a solution, and over a subtree', async () => {
  const run = start(endlessWcsp(), { bestFirst: null }, { stride: 'node' });
  expect(await halt(run, 1)).toMatchObject({ node: 0, reason: 'step', trace: { count: 1 } });
  run.send({ type: 'resume', stride: 'node' });
  expect(await halt(run, 2)).toMatchObject({ node: 1, trace: { count: 2 } });

  run.send({ type: 'resume', stride: 'solution' });
  const solved = await halt(run, 3);
  expect(solved.trace.node(solved.node).outcome).toBe(OUTCOME.solution);
  expect(run.events().filter(({ type }) => type === 'solution')).toHaveLength(1);

  let from = solved;
  let halts = 3;
  while (from.trace.node(from.node).outcome !== OUTCOME.choice) {
    run.send({ type: 'resume', stride: 'node' });
    from = await halt(run, ++halts);
  }
  run.send({ type: 'resume', stride: 'subtree' });
  const { node, trace } = await halt(run, halts + 1);
  expect(trace.pathTo(node - 1)).toContain(from.node);
  expect(trace.pathTo(node)).not.toContain(from.node);
});

test('a run halts at a depth, a variable and a function', async () => {
  const run = start(endlessWcsp(), {}, { breakpoints: { ...NO_BREAKPOINTS, depth: 4 } });
  const deep = await halt(run, 1);
  expect([deep.reason, deep.trace.pathTo(deep.node).length]).toEqual(['depth', 5]);

  const goOn = (breakpoints, count) => {
    run.send({ type: 'breakpoints', breakpoints: { ...NO_BREAKPOINTS, ...breakpoints } });
    run.send({ type: 'resume' });
    return halt(run, count);
  };
  const variable = [0, 1, 2, 3, 4].find(
    (x) => !decisionsTo(deep.trace, deep.node).some((made) => made.variable === x),
  );
  const { network } = (await readModel('m.wcsp', new TextEncoder().encode(endlessWcsp()))).model;
  const on = (kind, indices) => ({
    parts: indices.map((index) => identify(network, { kind, index })),
  });
  const met = await goOn(on('variable', [variable]), 2);
  const { variable: branched, culpritVariable } = met.trace.node(met.node);
  expect([branched, culpritVariable]).toContain(variable);

  const functions = Array.from({ length: 100 }, (_, index) => index);
  const blamed = await goOn(on('function', functions), 3);
  expect(functions).toContain(blamed.trace.node(blamed.node).culpritFunction);
});

test('a run halts once when its bound reaches a cost', async () => {
  const run = start(SMALL_WCSP, {}, { breakpoints: { ...NO_BREAKPOINTS, bound: '2' } });
  expect((await halt(run, 1)).reason).toBe('bound');
  expect(run.events().at(-1).progress.bound).toBeGreaterThanOrEqual(2);
  run.send({ type: 'resume' });
  expect(await run.event('end')).toMatchObject({ status: 'optimal' });
});
