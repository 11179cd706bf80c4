import type { Unsubscribe } from './host';

/** Delivers items in order to one listener, and keeps those that come while there is none. */
export class Mailbox<Item> {
  private readonly waiting: Item[] = [];
  private listener: ((item: Item) => void) | null = null;

  post(...items: readonly Item[]): void {
    this.waiting.push(...items);
    while (this.listener && this.waiting.length > 0) this.listener(this.waiting.shift() as Item);
  }

  listen(listener: (item: Item) => void): Unsubscribe {
    this.listener = listener;
    this.post();
    return () => {
      if (this.listener === listener) this.listener = null;
    };
  }
}
