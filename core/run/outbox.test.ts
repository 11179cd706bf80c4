import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Outbox } from './outbox';

let sent;
let outbox;

beforeEach(() => {
  vi.useFakeTimers();
  sent = [];
  outbox = new Outbox(
    (message) => sent.push({ ...message, at: performance.now() }),
    () => 42,
  );
});
afterEach(() => vi.useRealTimers());

test('only the last of successive ticks or bounds is kept, and every solution', async () => {
  const types = ['tick', 'bound', 'tick', 'bound', 'solution', 'solution', 'tick', 'tick'];
  types.forEach((type, id) => outbox.addEvent({ type, id, values: [], progress: { seconds: 0 } }));
  await outbox.flush();
  expect(sent[0].events.map(({ id }) => id)).toEqual([3, 4, 5, 7]);
  expect(sent[0].memoryBytes).toBe(42);
});

test('mere progress waits 200 ms, and keeps the rises of the bound apart in time', async () => {
  for (let now = 0; now <= 200; now += 50) {
    outbox.addEvent({ type: 'bound', progress: { seconds: now / 1000 } });
    await outbox.offer();
    vi.advanceTimersByTime(50);
  }
  expect(sent.map(({ events }) => events.length)).toEqual([1, 4]);
});

test('a flood of solutions arrives whole, in small batches 50 ms apart', async () => {
  const flood = async () => {
    for (let cost = 0; cost < 10_000; cost++) {
      outbox.addEvent({ type: 'solution', cost, values: [0] });
      await outbox.offer();
    }
    await outbox.flush();
  };
  vi.setTimerTickMode('nextTimerAsync');
  await flood();

  const costs = sent.flatMap(({ events }) => events.map(({ cost }) => cost));
  expect(costs).toEqual([...Array(10_000).keys()]);
  for (const [index, batch] of sent.slice(1).entries()) {
    expect(batch.at - sent[index].at).toBeGreaterThanOrEqual(50);
    expect(batch.events.length).toBeLessThanOrEqual(500);
  }
});

test('of the reports on clusters in a batch, only the last is kept', async () => {
  const types = ['clusters', 'solution', 'clusters', 'bound'];
  types.forEach((type, id) => outbox.addEvent({ type, id, values: [], progress: { seconds: 0 } }));
  await outbox.flush();
  expect(sent[0].events.map(({ id }) => id)).toEqual([1, 2, 3]);
});
