import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { linkSolver, STOP_GRACE_MS } from './solver-link';

function linked() {
  const connection = { send: vi.fn(), close: vi.fn() };
  const host = { startSolver: vi.fn(() => connection) };
  const listener = { onMessage: vi.fn(), onClosed: vi.fn() };
  const link = linkSolver(host, { fileName: 'a.wcsp' }, listener);
  const sent = () => connection.send.mock.calls.map(([command]) => command.type);
  return { link, connection, listener, sent, post: host.startSolver.mock.calls[0][0] };
}

const ended = { type: 'batch', events: [{ type: 'tick' }, { type: 'end' }] };

describe('linkSolver', () => {
  beforeEach(() => vi.useFakeTimers());
  afterEach(() => vi.useRealTimers());

  it.each([ended, { type: 'invalid' }, { type: 'failed' }])(
    'passes on a last message of type $type, then closes the solver',
    (message) => {
      const { connection, listener, post } = linked();
      post({ type: 'batch', events: [] });
      expect(connection.close).not.toHaveBeenCalled();
      post(message);
      expect(listener.onMessage).toHaveBeenLastCalledWith(message);
      expect(connection.close).toHaveBeenCalledOnce();
    },
  );

  it('closes a solver that ignores Stop', () => {
    const { link, connection, sent } = linked();
    link.stop();
    expect(sent()).toEqual(['start', 'stop']);
    vi.advanceTimersByTime(STOP_GRACE_MS - 1);
    expect(connection.close).not.toHaveBeenCalled();
    vi.advanceTimersByTime(1);
    expect(connection.close).toHaveBeenCalledOnce();
  });

  it('leaves nothing behind a solver that obeys Stop', () => {
    const { link, listener, sent, post } = linked();
    link.stop();
    post(ended);
    link.pause();
    link.close();
    expect(vi.getTimerCount()).toBe(0);
    expect(listener.onClosed).toHaveBeenCalledOnce();
    expect(sent()).toEqual(['start', 'stop']);
  });
});
