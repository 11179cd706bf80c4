import { describe, expect, it } from 'vitest';
import { cfnCosts, cfnFindings, cfnRemarks, cfnText } from '../../testing/cfn-texts';

const model = (costs, mustbe = '<100.00') => cfnText(`{scope [a] costs [${costs}]}`, { mustbe });

describe('costs', () => {
  it('are scaled exactly, where floating point would round', () => {
    expect(cfnCosts(model('0.29 -1.1 90071992547409.91'))).toEqual([29, -110, 2 ** 53 - 1]);
  });

  it('are cut toward zero, with one warning for all', () => {
    const source = model('1.239 -1.239 -0.001');
    expect(cfnCosts(source)).toEqual([123, -123, 0]);
    expect(cfnFindings(source)).toMatchObject([
      { code: 'digits-lost', token: '1.239', message: expect.stringContaining('3 costs') },
    ]);
  });

  it('lose nothing by trailing zeros', () => {
    expect(cfnFindings(model('1.23000 2 3'))).toEqual([]);
  });

  it('are negated when maximising, and never -0', () => {
    expect(cfnCosts(model('2 -3 0', '>-5'))).toEqual([-2, 3, 0]);
  });

  it('forbid with `inf` in both directions, and with the worst infinity', () => {
    expect(cfnCosts(model('inf Infinity +INF'))).toEqual([Infinity, Infinity, Infinity]);
    expect(cfnCosts(model('inf -inf -Infinity', '>0'))).toEqual([Infinity, Infinity, Infinity]);
  });

  it('cannot be infinitely good', () => {
    expect(cfnRemarks(model('0 -inf 0'))).toEqual(['invalid-cost -inf']);
    expect(cfnRemarks(model('0 Infinity 0', '>0'))).toEqual(['invalid-cost Infinity']);
  });

  it.each(['NaN', '1.2.3', '1O', '-', '""', '0x10'])('cannot be %s', (word) => {
    expect(cfnRemarks(model(`0 ${word} 0`))).toEqual([`invalid-cost ${word}`]);
  });
});
