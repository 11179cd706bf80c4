import { describe, expect, it } from 'vitest';
import { filterVariables, valueRow } from './value-rows';

const comparison = {
  variables: [
    { name: 'Hall', size: 2, valueNames: ['red', 'green'] },
    { name: 'wall', size: 5 },
    { name: 'door', size: 5 },
  ],
  values: [1, 3, 4],
  previous: [0, 3, 0],
};

describe('the rows of a solution', () => {
  it('use the names in the model, and give the old value only where it changed', () => {
    expect([0, 1, 2].map((index) => valueRow(comparison, index))).toEqual([
      { variable: 'Hall', value: 'green', was: 'red' },
      { variable: 'wall', value: '3', was: null },
      { variable: 'door', value: '4', was: '0' },
    ]);
  });

  it('are filtered by part of a name, by change, or by both', () => {
    expect(filterVariables(comparison, { name: ' ALL', changesOnly: false })).toEqual([0, 1]);
    expect(filterVariables(comparison, { name: '', changesOnly: true })).toEqual([0, 2]);
    expect(filterVariables(comparison, { name: 'all', changesOnly: true })).toEqual([0]);
  });

  it('show no changes in a first solution', () => {
    const first = { ...comparison, previous: null };
    expect(filterVariables(first, { name: '', changesOnly: true })).toEqual([]);
  });
});
