import { afterEach, expect, test, vi } from 'vitest';
import { driveRun } from './drive';

afterEach(() => vi.unstubAllGlobals());

test.each([
  ['Node', setImmediate],
  ['a browser', undefined],
])('in %s, the event loop gets its turns during a run', async (_, schedule) => {
  vi.stubGlobal('setImmediate', schedule);
  let stopped = false;
  setTimeout(() => (stopped = true), 30);
  function* run() {
    const deadline = Date.now() + 10_000;
    while (!stopped && Date.now() < deadline) yield { type: 'tick' };
    yield { type: 'end', stopped };
  }

  let last;
  await driveRun(run(), { onEvent: (event) => (last = event), betweenTurns: async () => {} });
  expect(last).toEqual({ type: 'end', stopped: true });
});
