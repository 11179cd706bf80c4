import { describe, expect, it } from 'vitest';
import { cfnFindings, cfnRemarks, cfnText } from '../../testing/cfn-texts';

describe('a full table of the wrong length', () => {
  it('is blamed at its end, with the count it needs', () => {
    expect(cfnFindings(cfnText('f {scope [a b] costs [1 2 3 4 5]}'))).toMatchObject([
      { token: ']', message: 'function `f` needs 6 costs (3 × 2), but has 5' },
    ]);
  });

  it('is blamed at its first surplus cost', () => {
    expect(cfnRemarks(cfnText('{scope [b] costs [1 2 3 4]}'))).toEqual(['too-many-costs 3']);
  });

  it('is blamed at the row that differs from the others', () => {
    expect(cfnRemarks(cfnText('{scope [a b] costs [\n1 2\n3\n5 6\n]}'))).toEqual([
      'too-few-costs 3',
    ]);
  });

  it('is blamed on the scope if its rows show a second variable', () => {
    expect(cfnRemarks(cfnText('{scope [a] costs [\n1 2\n3 4\n5 6\n]}'))).toEqual([
      'scope-mismatch [a]',
    ]);
  });

  it('allocates nothing for a vast scope', () => {
    const source = cfnText('{scope [a b] costs [1]}', { variables: 'a: 2000000000 b: 2000000000' });
    expect(cfnRemarks(source)).toEqual(['too-few-costs ]']);
  });

  it.each([
    ['a second table', '{scope [a b] costs [1 2 3 4 5 6 7 8]}'],
    ['a tuple', '{scope [a] defaultcost 0 costs [extreme 1]}'],
  ])('is blamed on the domain if %s agrees with it', (_, witness) => {
    expect(cfnRemarks(cfnText(`{scope [a] costs [1 2 3 4]} ${witness}`))).toEqual([
      'domain-size-mismatch [low mid high]',
    ]);
  });
});
