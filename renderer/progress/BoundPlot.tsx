import { useEffect, useRef, type ReactElement } from 'react';
import type { CostUnits } from '../../core/model/units';
import { useTheme } from '../theme/theme';
import { createBoundChart, type BoundChart, type ChartListener, type Scene } from './bound-chart';
import styles from './Progress.module.css';

/** The listeners must keep their identity: new ones make a new chart. */
interface BoundPlotProps extends Scene, ChartListener {
  readonly units: CostUnits;
}

export function BoundPlot({
  data,
  chosen,
  moment,
  units,
  onRead,
  onPick,
}: BoundPlotProps): ReactElement {
  const parent = useRef<HTMLDivElement>(null);
  const chart = useRef<BoundChart>(null);
  const theme = useTheme();

  useEffect(() => {
    if (!parent.current) return undefined;
    const created = createBoundChart(parent.current, units, { onRead, onPick });
    chart.current = created;
    return () => created.destroy();
  }, [units, theme, onRead, onPick]);

  useEffect(
    () => chart.current?.show({ data, chosen, moment }),
    [data, chosen, moment, units, theme],
  );

  return (
    <div
      ref={parent}
      role="img"
      aria-label={`The bounds and the gap over ${data.axis === 'nodes' ? 'nodes' : 'time'}${moment === null ? '' : ', with the moment of the replay'}`}
      className={styles.plot}
    />
  );
}
