import { useEffect, useRef, type ReactElement } from 'react';
import uPlot from 'uplot';
import type { CostUnits } from '../../../core/model/units';
import { boundAxes } from '../../progress/bound-axes';
import { themeColor, useTheme } from '../../theme/theme';
import styles from './Compare.module.css';
import type { Overlay } from './overlay';

interface OverlayPlotProps {
  readonly overlay: Overlay;
  readonly units: CostUnits;
}

export function OverlayPlot({ overlay, units }: OverlayPlotProps): ReactElement {
  const parent = useRef<HTMLDivElement>(null);
  const show = useRef<(overlay: Overlay) => void>(null);
  const theme = useTheme();

  useEffect(() => {
    if (!parent.current) return undefined;
    const chart = createChart(parent.current, units);
    show.current = chart.show;
    return chart.destroy;
  }, [units, theme]);

  useEffect(() => show.current?.(overlay), [overlay, units, theme]);

  const label = `The bounds of both runs over ${overlay.axis === 'nodes' ? 'nodes' : 'time'}`;
  return <div ref={parent} role="img" aria-label={label} className={styles.plot} />;
}

function createChart(
  parent: HTMLElement,
  units: CostUnits,
): { show: (overlay: Overlay) => void; destroy: () => void } {
  let shown: Overlay | undefined;
  const size = (): { width: number; height: number } => ({
    width: parent.clientWidth,
    height: parent.clientHeight,
  });
  const steps = { paths: uPlot.paths.stepped?.({ align: 1 }), points: { show: false } };
  // The second is thinner, so that where the runs agree, both still show.
  const lines = [
    { ...steps, stroke: themeColor('series-3'), width: 3 },
    { ...steps, stroke: themeColor('series-5'), width: 1.5 },
  ];
  const plot = new uPlot(
    {
      ...size(),
      padding: [8, 20, 0, 0],
      legend: { show: false },
      cursor: { show: false },
      scales: {
        x: { time: false, range: () => shown?.xRange ?? [0, 1] },
        y: { range: () => shown?.yRange ?? [0, 1] },
      },
      series: [{}, ...lines.flatMap((line) => [line, { ...line, dash: [6, 4] }])],
      axes: boundAxes(units, () => shown?.axis === 'nodes'),
    },
    [[], [], [], [], []],
    parent,
  );
  const observer = new ResizeObserver(() => plot.setSize(size()));
  observer.observe(parent);
  return {
    show(overlay) {
      shown = overlay;
      plot.setData([overlay.x, ...overlay.lines]);
    },
    destroy() {
      observer.disconnect();
      plot.destroy();
    },
  };
}
