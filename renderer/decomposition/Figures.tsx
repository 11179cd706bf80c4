import { useMemo, type ReactElement } from 'react';
import { countOf, formatCount } from '../run/figures';
import styles from './Figures.module.css';
import { sizeBins, type Bin } from './histogram';
import type { ShownDecomposition } from './shown-decomposition';

const MAX_BINS = 24;

export function Figures({ shown }: { readonly shown: ShownDecomposition }): ReactElement {
  const { width, height, largestSeparator, clusterCount } = shown.figures;
  const bins = useMemo(() => sizeBins(shown.tree, width, MAX_BINS), [shown.tree, width]);
  const most = Math.max(1, ...bins.map(({ count }) => count));
  const figures = [
    ['Width', width, 'The variables in the largest cluster, less one'],
    ['Height', height, 'The most variables on a path from the root to a leaf'],
    [
      'Separator',
      largestSeparator,
      'The largest: the most variables that a cluster shares with its parent',
    ],
    ['Clusters', clusterCount, undefined],
  ] as const;
  return (
    <div role="group" aria-label="Decomposition figures" className={styles.figures}>
      <dl>
        {figures.map(([term, value, help]) => (
          <div key={term} title={help}>
            <dt>{term}</dt>
            <dd>{formatCount(value)}</dd>
          </div>
        ))}
      </dl>
      <div className={styles.histogram}>
        <div
          role="img"
          aria-label={`Cluster sizes: ${bins
            .filter(({ count }) => count > 0)
            .map(describe)
            .join(', ')}`}
        >
          {bins.map((bin) => (
            <span key={bin.from} title={describe(bin)}>
              {bin.count > 0 && <i style={{ height: `${(100 * bin.count) / most}%` }} />}
            </span>
          ))}
        </div>
        <p aria-hidden>
          <span>1</span>
          <span>size</span>
          <span>{formatCount(width + 1)}</span>
        </p>
      </div>
    </div>
  );
}

function describe({ from, to, count }: Bin): string {
  return `${countOf(count, 'cluster')} of size ${from === to ? from : `${from} to ${to}`}`;
}
