import type { ReactElement } from 'react';
import type { CostUnits } from '../../core/model/units';
import { countOf } from '../run/figures';
import { CostRows } from './CostRows';
import { Hint } from './Panes';
import type { UnaryCosts } from './reports/unary-costs';

interface UnaryBarsProps {
  readonly unary: UnaryCosts;
  /** The solution's value. */
  readonly chosen: number | undefined;
  readonly units: CostUnits;
}

export function UnaryBars({
  unary: { rows, span, omitted },
  chosen,
  units,
}: UnaryBarsProps): ReactElement {
  return (
    <>
      <CostRows
        revealChosen
        label="Unary costs"
        rows={rows}
        chosen={rows.findIndex(({ value }) => value === chosen)}
        span={span}
        units={units}
      />
      {omitted > 0 && <Hint>And {countOf(omitted, 'value')} no better than these.</Hint>}
    </>
  );
}
