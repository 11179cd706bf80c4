import { describe, expect, it } from 'vitest';
import { cfnCosts, cfnFindings, cfnNetwork, cfnRemarks, cfnText } from '../../testing/cfn-texts';

describe('variables', () => {
  it('may have spaces, accents and digits in their names', () => {
    const source = cfnText('{scope ["rez de chaussée" 2nd] costs [1 2]}', {
      variables: '"rez de chaussée": 2, 2nd: ["a, b"]',
    });
    expect(cfnNetwork(source).variables).toEqual([
      { name: 'rez de chaussée', size: 2 },
      { name: '2nd', size: 1, valueNames: ['a, b'] },
    ]);
    expect(cfnRemarks(source)).toEqual(['portability "rez de chaussée"', 'portability 2nd']);
  });

  it('get a name of their own if they have none', () => {
    const { variables } = cfnNetwork(cfnText('', { variables: 'x1: 2, 3, [u]' }));
    expect(variables.map(({ name }) => name)).toEqual(['x1', 'x1_', 'x2']);
  });

  it('may be intervals, whose size costs no memory', () => {
    const source = cfnText('{scope [t] defaultcost 1 costs [999999999 0]}', {
      variables: 't: -1000000000',
    });
    expect(cfnNetwork(source).variables).toEqual([{ name: 't', size: 1e9, interval: true }]);
    expect(cfnCosts(source)).toEqual([0]);
    expect(cfnRemarks(source)).toEqual(['portability [t]']);
  });

  it.each([
    ['b: 2 b: 3', 'duplicate-variable b'],
    ['b: [u u]', 'duplicate-value u'],
    ['b: 0', 'empty-domain 0'],
    ['b: []', 'empty-domain []'],
    ['b: 2.5', 'invalid-domain 2.5'],
    ['b: two', 'invalid-domain two'],
    ['b: 3000000000', 'domain-too-large 3000000000'],
    ['b: , c: 2', 'missing-value b'],
  ])('give one error for %s', (variables, remark) => {
    expect(cfnRemarks(cfnText('{scope [b] costs [1 2]}', { variables }))).toEqual([remark]);
  });
});

describe('a scope', () => {
  it.each([
    ['[a 3]', 'variable-out-of-range 3'],
    ['[a 0]', 'variable-repeated 0'],
    ['[a z]', 'unknown-variable z'],
  ])('cannot be %s', (scope, remark) => {
    expect(cfnRemarks(cfnText(`{scope ${scope} costs [1]}`))).toEqual([remark]);
  });

  it('reports a misspelt name once, with the nearest one', () => {
    const source = cfnText('{scope [raod] costs [1]} {scope [raod] costs [1]}', {
      variables: 'road: 1',
    });
    expect(cfnFindings(source)).toMatchObject([
      { message: 'no variable `raod`; did you mean `road`?' },
    ]);
  });
});
