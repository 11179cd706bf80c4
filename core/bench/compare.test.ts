import { expect, test } from 'vitest';
import { compare, geometricMean } from './compare';

function contender(name, output, times = [1], order = []) {
  const run = async () => {
    order.push(name);
    const seconds = times.shift();
    return { seconds, peakBytes: seconds * 10, output };
  };
  return { name, run };
}

test('runs alternate, and give the median time and the highest peak', async () => {
  const order = [];
  const ours = contender('a', 'Optimum: 20.50 in', [9, 1, 10, 2], order);
  const peer = contender('b', 'Optimum: 20.5 in', [4, 4, 4, 5], order);
  expect(await compare('model', ours, peer, 4)).toEqual({
    answer: '20.5',
    ours: { seconds: 5.5, peakBytes: 100 },
    peer: { seconds: 4, peakBytes: 50 },
  });
  expect(order.join('')).toBe('abababab');
});

test.each([
  ['Optimum: 2 in', 'THE OPTIMA DIFFER: a 20, b 2'],
  ['No solution in', 'THE OPTIMA DIFFER: a 20, b infeasible'],
  ['Primal bound: 20 in', 'b proved no optimum'],
])('fails if the peer says "%s"', async (output, message) => {
  const comparison = compare('model', contender('a', 'Optimum: 20 in'), contender('b', output), 1);
  await expect(comparison).rejects.toThrow(message);
});

test('the geometric mean of a half and an eighth is a quarter', () => {
  expect(geometricMean([0.5, 0.125])).toBeCloseTo(0.25);
});
