import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { BROKEN_WCSP, endlessWcsp, SMALL_WCSP } from '../testing/model-texts';
import { DEFAULT_OPTIONS } from './options';
import { serveRun } from './session';

const eventually = (check) => vi.waitUntil(check, { timeout: 20_000, interval: 5 });

function start(text, options = {}, decomposition = undefined) {
  const messages = [];
  const send = serveRun(
    (message) => messages.push(structuredClone(message)),
    () => null,
  );
  const request = {
    fileName: 'model.wcsp',
    bytes: new TextEncoder().encode(text),
    options: { ...DEFAULT_OPTIONS, ...options },
    decomposition,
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
  const run = start(SMALL_WCSP, {}, { clusters, root: 1 });
  expect(await run.event('end')).toMatchObject({ status: 'optimal', progress: { best: 3 } });
  const log = run.messages.flatMap((message) => message.log ?? []);
  expect(log).toContain('Number of clusters        : 2');
  expect(await run.event('clusters')).toBeDefined();
});
