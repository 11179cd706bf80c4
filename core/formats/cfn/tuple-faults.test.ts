import { describe, expect, it } from 'vitest';
import { cfnCosts, cfnFindings, cfnRemarks, cfnText } from '../../testing/cfn-texts';

const model = (tuples) => cfnText(`{scope [a b] defaultcost 0 costs [${tuples}]}`);

describe('a list of tuples', () => {
  it.each([
    ['low 2 5', ['value-out-of-domain 2']],
    ['hihg 0 5 hihg 1 5 lwo 1 5', ['unknown-value hihg', 'unknown-value lwo']],
    ['low 0 mid 1 5', ['incomplete-tuple mid']],
    ['low 0 5\nmid 1\nhigh 0 5', ['incomplete-tuple mid 1']],
    [
      'low 0 5\nmid 1\nlow 1 5\nhigh 0 5 5\nhigh 1 5',
      ['incomplete-tuple mid 1', 'incomplete-tuple high 0 5 5'],
    ],
    ['low 0 x lwo 1 5', ['invalid-cost x', 'unknown-value lwo']],
    ['low 0 1 5\nmid 1 1 5', ['scope-mismatch [a b]']],
    ['0 low 5', ['unknown-value low']],
  ])('%j is blamed on the wrong words alone', (tuples, remarks) => {
    expect(cfnRemarks(model(tuples))).toEqual(remarks);
  });

  it('gives one error if its columns are the wrong way round', () => {
    const source = cfnText('{scope [a b] defaultcost 0 costs [x p 1 y q 1]}', {
      variables: 'a: [p q] b: [x y]',
    });
    expect(cfnFindings(source)).toMatchObject([
      { message: '`x` is a value of `b`, but the scope puts `a` first' },
    ]);
  });

  it('keeps the last cost of a repeated tuple, and warns', () => {
    const source = model('low 0 1 mid 1 2 0 0 3');
    expect(cfnCosts(source)).toEqual([30, 0, 0, 20, 0, 0]);
    expect(cfnRemarks(source)).toEqual(['tuple-repeated 0 0 3']);
  });
});
