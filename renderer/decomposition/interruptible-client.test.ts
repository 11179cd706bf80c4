import { expose } from 'comlink';
import { expect, test, onTestFinished } from 'vitest';
import { InterruptibleClient } from './interruptible-client';

const document = { id: 'a', version: 1, buffer: { snapshot: () => ['text'] }, excerptOf: null };

function connect() {
  const workers = [];
  const client = new InterruptibleClient(() => {
    const { port1, port2 } = new MessageChannel();
    const worker = { texts: 0, terminated: false };
    workers.push(worker);
    expose({ update: () => worker.texts++, echo: (value) => value }, port2);
    onTestFinished(() => port1.close());
    return Object.assign(port1, { terminate: () => (worker.terminated = true) });
  });
  return { client, workers };
}

test('a question that is withdrawn before its turn is never asked', async () => {
  const { client, workers } = connect();
  expect(await client.ask(document, (service) => service.echo(1), AbortSignal.abort())).toBeNull();
  expect(workers).toEqual([]);
});

test('an endless question ends with its worker, and the next gets a new one with the text', async () => {
  const { client, workers } = connect();
  const controller = new AbortController();
  const endless = client.ask(
    document,
    () => new Promise(() => controller.abort()),
    controller.signal,
  );
  const next = client.ask(document, (service) => service.echo(2));
  expect([await endless, await next]).toEqual([null, 2]);
  expect(workers).toEqual([
    { texts: 1, terminated: true },
    { texts: 1, terminated: false },
  ]);
});
