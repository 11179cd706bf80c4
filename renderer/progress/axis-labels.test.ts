import { describe, expect, it } from 'vitest';
import { nodeLabels, numberLabels, timeLabels } from './axis-labels';

describe('axis labels', () => {
  it('have the decimals of their step', () => {
    expect(numberLabels([-33.75, -33.7], 0.05)).toEqual(['-33.75', '-33.70']);
    expect(numberLabels([2000], 1000)).toEqual(['2\u202f000']);
  });

  it('give time in a unit that suits the step', () => {
    expect(timeLabels([0, 0.002], 0.002)).toEqual(['0', '2 ms']);
    expect(timeLabels([1.5], 0.5)).toEqual(['1.5 s']);
    expect(timeLabels([600], 300)).toEqual(['10 min']);
  });

  it('shorten large counts of nodes', () => {
    expect(nodeLabels([40], 20)).toEqual(['40']);
    expect(nodeLabels([1.5e6], 5e5)).toEqual(['1.5 M']);
  });
});
