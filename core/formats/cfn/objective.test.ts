import { describe, expect, it } from 'vitest';
import { cfnNetwork, cfnRemarks, cfnText } from '../../testing/cfn-texts';

describe('mustbe', () => {
  it.each([
    ['<12', 12, 0, 'minimise'],
    ['<-12.100', -12100, 3, 'minimise'],
    ['>-5.0', 50, 1, 'maximise'],
    ['<1e3', 1000, 0, 'minimise'],
    ['<2.5e-2', 25, 3, 'minimise'],
    ['<1e30', Infinity, 0, 'minimise'],
    ['>-inf', Infinity, 0, 'maximise'],
  ])('%s sets the bound and the units', (mustbe, bound, precision, direction) => {
    expect(cfnNetwork(cfnText('', { mustbe }))).toMatchObject({
      bound,
      units: { precision, direction },
    });
  });

  it.each(['12', '<=12', '<', '<twelve', '<1e-999'])('cannot be %s', (mustbe) => {
    const source = cfnText('{scope [b] costs [0.125 -inf]}', { mustbe });
    expect(cfnRemarks(source)[0]).toBe(`invalid-bound ${mustbe}`);
    expect(cfnRemarks(source).slice(1)).toEqual(['portability -inf']);
  });

  it('cannot be hugely demanding', () => {
    expect(cfnRemarks(cfnText('', { mustbe: '>1e30' }))).toEqual(['cost-too-large >1e30']);
  });
});
