import type { Unsubscribe } from './host';

/** Differs whenever the contents do. Null if there is no such file. */
export type Stamp = string | null;

type Listener = (change: 'changed' | 'deleted') => void;

interface Watch {
  readonly id: string;
  readonly listener: Listener;
  /** What the listener believes. Undefined until the first look. */
  known?: Stamp;
  latest?: Stamp;
}

export const POLL_MILLISECONDS = 300;

/**
 * Notices changes by polling. Unlike the systems' notifications, that works in a browser, on
 * network drives, and after a file or its folder has been replaced. A change counts once two looks
 * agree, so a save in several steps is one change.
 */
export class ChangeWatcher {
  private readonly watches = new Set<Watch>();
  /** Looks and writes at one file take turns, so no look sees our own write half done. */
  private readonly turns = new Map<string, Promise<unknown>>();

  constructor(private readonly stampOf: (id: string) => Promise<Stamp>) {}

  watch(id: string, listener: Listener): Unsubscribe {
    const watch: Watch = { id, listener };
    this.watches.add(watch);
    void this.poll(watch);
    return () => this.watches.delete(watch);
  }

  /** Runs a write of our own, which the file's listeners do not hear of. */
  quietly(id: string, write: () => Promise<void>): Promise<void> {
    return this.inTurn(id, async () => {
      await write();
      const stamp = await this.look(id);
      for (const watch of this.watches) {
        if (watch.id === id) watch.known = watch.latest = stamp;
      }
    });
  }

  private async poll(watch: Watch): Promise<void> {
    while (this.watches.has(watch)) {
      await this.inTurn(watch.id, () => this.compare(watch));
      await new Promise((resolve) => setTimeout(resolve, POLL_MILLISECONDS));
    }
  }

  private async compare(watch: Watch): Promise<void> {
    const stamp = await this.look(watch.id);
    if (stamp === undefined || !this.watches.has(watch)) return;
    const settled = stamp === watch.latest;
    watch.latest = stamp;
    if (watch.known === undefined) watch.known = stamp;
    if (!settled || stamp === watch.known) return;
    watch.known = stamp;
    watch.listener(stamp === null ? 'deleted' : 'changed');
  }

  /** Undefined while the file is out of reach, which says nothing about its contents. */
  private look(id: string): Promise<Stamp | undefined> {
    return this.stampOf(id).catch(() => undefined);
  }

  private inTurn(id: string, action: () => Promise<void>): Promise<void> {
    const turn = (this.turns.get(id) ?? Promise.resolve()).then(action, action);
    this.turns.set(id, turn);
    return turn;
  }
}
