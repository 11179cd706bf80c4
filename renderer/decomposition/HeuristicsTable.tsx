import type { ReactElement } from 'react';
import { Button } from '../controls/Button';
import { formatCount, formatDuration } from '../run/figures';
import { useStore } from '../store/store';
import { chooseOrdering } from './cluster-actions';
import { activeDecomposition } from './decomposition-slice';
import styles from './Table.module.css';
import { CONTENDERS, useComparison } from './use-comparison';

const COLUMNS = [
  { title: 'Width', key: 'width', marksLeast: true },
  { title: 'Height', key: 'height', marksLeast: true },
  { title: 'Separator', key: 'largestSeparator', marksLeast: true },
  { title: 'Clusters', key: 'clusterCount', marksLeast: false },
] as const;

export function HeuristicsTable(): ReactElement {
  const { lowerBound, trials, skip } = useComparison();
  const inUse = useStore((state) =>
    activeDecomposition(state).imported ? undefined : state.runOptions.ordering,
  );
  const finished = trials.filter((trial) => typeof trial !== 'string');
  const least = (key: (typeof COLUMNS)[number]['key']): number =>
    Math.min(...finished.map((trial) => trial[key]));

  function renderRow({ value, name }: (typeof CONTENDERS)[number], index: number): ReactElement {
    const trial = trials.at(index);
    const isUnderWay = index === trials.length && lowerBound !== undefined;
    return (
      <div
        key={name}
        role="row"
        aria-selected={value === inUse}
        className={styles.row}
        onClick={() => chooseOrdering(useStore.getState(), value)}
      >
        <span role="rowheader" className={styles.text}>
          <button type="button" title={`Use this order: ${name}`}>
            <code className={styles.faint}>{value}</code> {name}
          </button>
        </span>
        {typeof trial === 'object' ? (
          <>
            {COLUMNS.map(({ key, marksLeast }) => (
              <span
                key={key}
                role="gridcell"
                className={marksLeast && trial[key] === least(key) ? styles.best : undefined}
              >
                {formatCount(trial[key])}
              </span>
            ))}
            <span role="gridcell" className={styles.faint}>
              {formatDuration(trial.seconds)}
            </span>
          </>
        ) : (
          <span role="gridcell" className={styles.remark} title={trial}>
            {trial ?? (isUnderWay ? 'Computing…' : 'Waiting')}
          </span>
        )}
      </div>
    );
  }

  return (
    <div className={styles.scroller}>
      <div className={styles.bound}>
        <Treewidth lowerBound={lowerBound} leastWidth={least('width')} />
        {trials.length < CONTENDERS.length && (
          <Button title="Give up on what is being computed, and go on to the next" onClick={skip}>
            Skip
          </Button>
        )}
      </div>
      <div role="grid" aria-label="Heuristics" className={styles.heuristics}>
        <div role="row" className={styles.header}>
          <span role="columnheader" className={styles.text}>
            Order (-O)
          </span>
          {[...COLUMNS, { title: 'Time' }].map(({ title }) => (
            <span key={title} role="columnheader">
              {title}
            </span>
          ))}
        </div>
        {CONTENDERS.map(renderRow)}
      </div>
    </div>
  );
}

interface TreewidthProps {
  readonly lowerBound: number | null | undefined;
  readonly leastWidth: number;
}

function Treewidth({ lowerBound, leastWidth }: TreewidthProps): ReactElement {
  if (lowerBound === undefined) return <p>Computing a lower bound on the treewidth…</p>;
  if (lowerBound === null) return <p>No lower bound on the treewidth is known.</p>;
  return (
    <p>
      The treewidth is <b>at least {lowerBound}</b>
      {leastWidth === lowerBound && ', so the narrowest of these cannot be bettered'}
      {leastWidth > lowerBound && Number.isFinite(leastWidth) && <> and at most {leastWidth}</>}.
    </p>
  );
}
