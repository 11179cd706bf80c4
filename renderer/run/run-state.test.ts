import { describe, expect, it } from 'vitest';
import { INTEGER_UNITS } from '../../core/model/units';
import { DEFAULT_OPTIONS } from '../../core/run/options';
import { currentBounds, explainRun, statusWord } from './run-report';
import { chosenSolution, markStopped, newRun, nodesPerSecond, receive } from './run-state';

const at = (fields) => ({ bound: 0, best: null, nodes: 0, backtracks: 0, seconds: 0, ...fields });
const batch = (...events) => ({ type: 'batch', events, log: [], memoryBytes: null });
const tick = (fields) => ({ type: 'tick', progress: at(fields) });
const solution = (cost, value, fields = {}) => ({
  type: 'solution',
  cost,
  values: Int32Array.of(value),
  progress: at({ best: cost, ...fields }),
});
const end = (status, interruption, fields = {}) => ({
  type: 'end',
  status,
  interruption,
  progress: at(fields),
});

function started(units = INTEGER_UNITS, options = DEFAULT_OPTIONS) {
  const run = newRun({ id: 1, fileName: 'a.cfn', version: 1, options });
  const model = { name: 'a', variables: [{ name: 'x', size: 3 }], units };
  return receive(run, { type: 'model', model });
}

describe('a run', () => {
  it.each([
    ['optimal', null, 'Optimal'],
    ['infeasible', null, 'Infeasible'],
    ['feasible', 'time-limit', 'Feasible'],
    ['feasible', 'gap', 'Feasible'],
    ['feasible', 'stopped', 'Stopped'],
    ['unknown', 'backtrack-limit', 'Stopped'],
  ])('that ends as %s by %s is %s', (status, interruption, word) => {
    expect(statusWord(receive(started(), batch(end(status, interruption))))).toBe(word);
  });

  it('tells its bounds in the units and direction of the file', () => {
    const units = { precision: 2, direction: 'maximise' };
    const run = receive(started(units), batch(solution(-750, 0, { bound: -1000 })));
    expect(currentBounds(run)).toEqual({ best: '7.50', bound: '10.00', gap: '25.0 %' });
  });

  it('has no bound to tell once there is no solution, and blames the bound in the options', () => {
    const bounded = started(INTEGER_UNITS, { ...DEFAULT_OPTIONS, upperBound: '12' });
    const run = receive(bounded, batch(end('infeasible', null, { bound: Infinity })));
    expect(currentBounds(run)).toEqual({ best: null, bound: null, gap: null });
    expect(explainRun(run)).toContain('better than 12');
  });

  it('follows the newest solution until one is picked', () => {
    expect(chosenSolution(started())).toBeNull();
    const run = receive(started(), batch(solution(9, 0), solution(8, 1)));
    expect(chosenSolution(run)).toBe(1);
    expect(chosenSolution(receive({ ...run, picked: 0 }, batch(solution(7, 2))))).toBe(0);
  });

  it('takes in a solution that arrives after Stop', () => {
    const run = receive(markStopped(started()), batch(solution(5, 2)));
    expect([statusWord(run), currentBounds(run).best]).toEqual(['Stopped', '5']);
    expect(explainRun(run)).toContain('A better solution may exist');
  });

  it('keeps what had arrived when its solver dies', () => {
    const solved = receive(started(), batch(solution(5, 2)));
    const run = receive(solved, { type: 'failed', reason: 'Out of memory.' });
    expect([statusWord(run), explainRun(run)]).toEqual(['Failed', 'Out of memory.']);
    expect([...run.results.solutions.values(0)]).toEqual([2]);
  });

  it('counts the errors of a model that is refused, and logs them', () => {
    const diagnostics = [
      { severity: 'warning', line: 1, column: 1, message: 'odd' },
      { severity: 'error', line: 6, column: 3, message: 'wrong' },
    ];
    const run = receive(started(), { type: 'invalid', diagnostics });
    expect(explainRun(run)).toBe('The model has 1 error, so it was not solved.');
    expect(run.log.lines).toContain('a.cfn:6:3: error: wrong');
  });

  it('gives its present speed while live, and its mean speed afterwards', () => {
    const ticks = batch(tick({ seconds: 1, nodes: 900 }), tick({ seconds: 2, nodes: 1000 }));
    const run = receive(started(), ticks);
    expect([nodesPerSecond(run), nodesPerSecond(markStopped(run))]).toEqual([100, 500]);
  });
});
