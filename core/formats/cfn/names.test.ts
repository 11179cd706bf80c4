import { describe, expect, it } from 'vitest';
import { cfnCosts, cfnFindings, cfnText } from '../../testing/cfn-texts';

describe('a value whose name is a number', () => {
  it.each([
    ['[10 20 30]', '20', 1, false],
    ['[10 20 30]', '2', 2, false],
    ['[-1 0.5 7]', '0.5', 1, false],
    ['[1 2 3]', '1', 0, true],
    ['["1" "2" "3"]', '"1"', 0, false],
    ['["1" "2" "3"]', '1', 1, true],
    ['["0" "1" "2"]', '1', 1, false],
  ])('in %s, %s is value %i', (domain, word, value, ambiguous) => {
    const source = cfnText(`{scope [n] defaultcost 0 costs [${word} 5]}`, {
      variables: `n: ${domain}`,
    });
    expect(cfnCosts(source).indexOf(50)).toBe(value);
    expect(cfnFindings(source).some(({ code }) => code === 'ambiguous-name')).toBe(ambiguous);
  });
});

describe('an accented name', () => {
  it('matches whether its accents are composed or not', () => {
    const source = cfnText('{scope [n] defaultcost 0 costs [the\u0301 5]}', {
      variables: 'n: [eau th\u00e9]',
    });
    expect(cfnCosts(source)).toEqual([0, 50]);
    expect(cfnFindings(source)).toMatchObject([{ code: 'portability' }]);
  });
});
