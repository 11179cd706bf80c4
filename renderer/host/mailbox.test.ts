import { expect, test } from 'vitest';
import { Mailbox } from './mailbox';

test('keeps what comes between two listeners for the second, in order', () => {
  const mailbox = new Mailbox<number>();
  const [first, second]: number[][] = [[], []];
  mailbox.post(1, 2);
  const stop = mailbox.listen((item) => first.push(item));
  mailbox.post(3);
  stop();
  mailbox.post(4);
  mailbox.listen((item) => second.push(item));
  expect([first, second]).toEqual([[1, 2, 3], [4]]);
});
