import { expect, test, vi } from 'vitest';
import { connectSolver } from './solver-connection';

const batch = (type: string) => ({ type: 'batch', events: [{ type }], log: [], memoryBytes: null });

function connected() {
  const solver = { send: vi.fn(), terminate: vi.fn(), say: vi.fn() };
  const heard: unknown[] = [];
  const connection = connectSolver(
    (receive) => {
      solver.say.mockImplementation(receive);
      return solver;
    },
    (message) => heard.push(message),
  );
  return { solver, heard, connection };
}

test.each([batch('end'), { type: 'invalid' }, { type: 'failed' }])(
  'ends the solver at its last message, of type $type',
  (last) => {
    const { solver, heard } = connected();
    solver.say(batch('tick'));
    expect(solver.terminate).not.toHaveBeenCalled();
    solver.say(last);
    solver.say({ type: 'failed', reason: 'it was terminated' });
    expect(heard).toEqual([batch('tick'), last]);
    expect(solver.terminate).toHaveBeenCalledOnce();
  },
);

test('passes nothing either way once closed', () => {
  const { solver, heard, connection } = connected();
  connection.close();
  connection.close();
  connection.send({ type: 'stop' });
  solver.say(batch('tick'));
  expect(heard).toEqual([]);
  expect(solver.send).not.toHaveBeenCalled();
  expect(solver.terminate).toHaveBeenCalledOnce();
});
