import { describe, expect, it } from 'vitest';
import { solutionRow } from './solution-rows';
import { SolutionStore } from './solution-store';

function rows(units) {
  const solutions = new SolutionStore([{ name: 'x', size: 2 }]);
  solutions.add(50, 0.5, [0]);
  solutions.add(-25, 2, [1]);
  return [0, 1].map((index) => Object.values(solutionRow({ model: { units }, solutions }, index)));
}

describe('the rows of the list of solutions', () => {
  it('step down when minimising', () => {
    expect(rows({ precision: 0, direction: 'minimise' })).toEqual([
      ['1', '50', '', '0.500 s', ''],
      ['2', '-25', '−75', '2.00 s', '1'],
    ]);
  });

  it('step up when maximising', () => {
    const [first, second] = rows({ precision: 1, direction: 'maximise' });
    expect([first[1], second[1], second[2]]).toEqual(['-5.0', '2.5', '+7.5']);
  });
});
