import { describe, expect, it } from 'vitest';
import { cfnNetwork, cfnRemarks, cfnText } from '../../testing/cfn-texts';

const owner = (name) => `${name} {scope [a b] costs [1 2 3 4 5 6]}`;
const sharer = (name, source) => `${name} {scope [a c] costs ${source}}`;
const tablesOf = (source) => cfnNetwork(source).functions.map(({ table }) => table);

describe('shared tables', () => {
  it.each([
    ['a later function', [sharer('g', 'f'), owner('f')], []],
    ['an earlier function', [owner('f'), sharer('g', 'f')], ['portability f']],
    ['a chain', [sharer('h', 'g'), sharer('g', 'f'), owner('f')], ['portability g']],
  ])('are one object, through %s', (_, functions, remarks) => {
    const source = cfnText(functions.join(' '));
    expect(new Set(tablesOf(source)).size).toBe(1);
    expect(cfnRemarks(source)).toEqual(remarks);
  });

  it('come from the next function of a repeated name', () => {
    const tables = tablesOf(
      cfnText([owner('f'), sharer('g', 'f'), owner('f'), owner('f')].join(' ')),
    );
    expect(tables[1]).toBe(tables[2]);
  });

  it.each([
    [sharer('g', 'nowhere'), 'unknown-function nowhere'],
    [sharer('g', 'g'), 'circular-table g'],
    [`${sharer('g', 'h')} ${sharer('h', 'g')}`, 'circular-table g'],
    [`g {scope [b a] costs f} ${owner('f')}`, 'shared-table-mismatch f'],
    [`g {scope [a c] defaultcost 7 costs f} ${owner('f')}`, 'conflicting-fields 7'],
  ])('give one error for %s', (functions, remark) => {
    const errors = cfnRemarks(cfnText(functions)).filter((each) => !each.startsWith('portability'));
    expect(errors).toEqual([remark]);
  });
});
