import { describe, expect, it } from 'vitest';
import { cfnCosts, cfnFindings, cfnNetwork, cfnRemarks, cfnText } from '../../testing/cfn-texts';

const HUGE = '9223372036854775807';

describe('a cost past the exact range', () => {
  it('is forbidden if it is far past the bound', () => {
    const source = cfnText(`{scope [b] costs [${HUGE} 1]} {scope [c] costs [-50 0]}`);
    expect(cfnCosts(source)).toEqual([Infinity, 10]);
  });

  it('is forbidden if it equals a huge bound, as a default and in shared tables too', () => {
    const functions = `{scope [b a] costs f} f {scope [c a] defaultcost ${HUGE} costs []}`;
    const network = cfnNetwork(cfnText(functions, { mustbe: `<${HUGE}` }));
    expect(network.bound).toBe(Infinity);
    expect(network.functions[0].table).toMatchObject({ defaultCost: Infinity });
    expect(network.functions[0].table).toBe(network.functions[1].table);
  });

  it('is refused if a negative cost could bring the total below the bound', () => {
    const functions = `{scope [b] costs [${HUGE} 1]} {scope [c] costs [-1 0]}`;
    expect(cfnRemarks(cfnText(functions, { mustbe: `<${HUGE}` }))).toEqual([
      `cost-too-large ${HUGE}`,
    ]);
  });

  it.each(['5000000000000', '-5000000000000'])(
    'is refused with a precision that fits: %s',
    (cost) => {
      const source = cfnText(`{scope [b] costs [0 ${cost}]}`, { mustbe: '<9000000000000.000000' });
      expect(cfnFindings(source)).toMatchObject([
        { code: 'cost-too-large', token: cost, message: expect.stringContaining('precision 3 ') },
      ]);
    },
  );
});
