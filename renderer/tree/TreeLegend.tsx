import { memo, type ReactElement } from 'react';
import { Figure } from './drawing/figure';
import { SAMPLE_SIZE, type LegendEntry } from './drawing/legend';
import styles from './SearchTree.module.css';

interface TreeLegendProps {
  readonly entries: readonly LegendEntry[];
  readonly size: string;
}

export const TreeLegend = memo(function TreeLegend({
  entries,
  size,
}: TreeLegendProps): ReactElement {
  return (
    <ul aria-label="Legend" className={styles.legend}>
      <li className={styles.size}>{size}</li>
      {entries.map((entry, at) => (
        <li key={at}>
          <img alt="" width={entry.width} height={SAMPLE_SIZE} src={sampleOf(entry)} />
          {entry.label} {entry.count && <b>{entry.count}</b>}
        </li>
      ))}
    </ul>
  );
});

function sampleOf({ width, draw }: LegendEntry): string {
  const figure = new Figure();
  draw(figure, { x: width / 2, y: SAMPLE_SIZE / 2 });
  return `data:image/svg+xml,${encodeURIComponent(figure.toSvg({ width, height: SAMPLE_SIZE }))}`;
}
