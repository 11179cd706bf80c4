import type { ReactElement } from 'react';
import type { CostUnits } from '../../core/model/units';
import { Cost } from '../run/Cost';
import { formatCount, formatDuration } from '../run/figures';
import { boundTexts } from '../run/run-report';
import type { Axis } from './plot-data';
import type { Reading } from './plot-pointer';
import styles from './Progress.module.css';

interface LegendProps {
  readonly reading: Reading | null;
  readonly axis: Axis;
  readonly units: CostUnits;
}

/** Names the lines and, under the pointer, reads them out. */
export function Legend({ reading, axis, units }: LegendProps): ReactElement {
  const texts = reading && boundTexts(reading.point, units);
  const bound = units.direction === 'maximise' ? 'Upper bound' : 'Lower bound';
  return (
    <div role="group" aria-label="Legend" className={styles.legend}>
      <span data-series="best">Best {texts?.best && <Cost text={texts.best} />}</span>
      <span data-series="bound">
        {bound} {texts?.bound && <Cost text={texts.bound} />}
      </span>
      <span data-series="gap">Gap {texts?.gap && <span>{texts.gap}</span>}</span>
      {reading && <span>{place(reading, axis)}</span>}
    </div>
  );
}

function place({ point, solution }: Reading, axis: Axis): string {
  const at = axis === 'nodes' ? `node ${formatCount(point.nodes)}` : formatDuration(point.seconds);
  return solution === null ? `at ${at}` : `solution ${formatCount(solution + 1)} at ${at}`;
}
