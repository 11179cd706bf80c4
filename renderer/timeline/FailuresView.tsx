import { ChartBarBig } from 'lucide-react';
import { useMemo, useRef, type ReactElement } from 'react';
import { labelOf, noteOf, partCount } from '../analysis/names';
import { ActionList } from '../controls/ActionList';
import { EmptyState } from '../controls/EmptyState';
import { useSize } from '../controls/use-size';
import { useRunNames, useRunVersion } from '../node/use-run-model';
import { countOf, formatCount } from '../run/figures';
import { activeRun } from '../run/run-slice';
import type { Part } from '../selection/selection';
import { selectionAt } from '../selection/selection-slice';
import { useStore } from '../store/store';
import { tallyFailures, type FailureCount, type Histogram } from './failure-tally';
import { bins, countAt, describeCount, ranking, totalOf } from './histograms';
import styles from './Timeline.module.css';
import { useTraceWork } from './use-trace-work';

const REST_MS = 200;
const BIN_HEIGHT = 15;

/** Where the search fails. Unless `active`, it does no work. */
export function FailuresView({ active = true }: { readonly active?: boolean }): ReactElement {
  const failures = useTraceWork(active ? tallyFailures : null, REST_MS);
  if (!failures || totalOf(failures) === 0) {
    return (
      <EmptyState icon={ChartBarBig} title="No failures to count">
        {failures
          ? `The search has not failed in ${countOf(failures.nodes, 'node')}.`
          : 'Run the model (F5) to see where its search fails.'}
      </EmptyState>
    );
  }
  return (
    <div className={styles.page}>
      <div role="group" aria-label="Failures in all" className={styles.bar}>
        <span>
          <i className={styles.pruned} /> {formatCount(failures.pruned)} pruned by bound
        </span>{' '}
        <span>
          <i className={styles.wipedOut} /> {formatCount(failures.wipedOut)} wiped out
        </span>{' '}
        <span>in {countOf(failures.nodes, 'node')}</span>
      </div>
      <div className={styles.histograms}>
        <ByDepth histogram={failures.depth} />
        <ByPart kind="variable" histogram={failures.variable} total={totalOf(failures)} />
        <ByPart kind="function" histogram={failures.function} total={totalOf(failures)} />
      </div>
    </div>
  );
}

function ByDepth({ histogram }: { readonly histogram: Histogram }): ReactElement {
  const list = useRef<HTMLUListElement>(null);
  const room = Math.floor((useSize(list)?.height ?? 0) / BIN_HEIGHT);
  const shown = bins(histogram, Math.max(room, 1));
  const most = Math.max(...shown.map(totalOf));
  const widest = Math.max(...shown.map(({ label }) => label.length));
  return (
    <section>
      <h3>By depth</h3>
      <ul ref={list} aria-label="Failures by depth" className={styles.bins}>
        {shown.map((bin) => (
          <li key={bin.label} title={`Depth ${bin.label} · ${describeCount(bin)}`}>
            <span className={styles.depth} style={{ width: `${widest}ch` }}>
              {bin.label}
            </span>{' '}
            <Bar count={bin} most={most} />
          </li>
        ))}
      </ul>
    </section>
  );
}

interface ByPartProps {
  readonly kind: Part['kind'];
  readonly histogram: Histogram;
  readonly total: number;
}

function ByPart({ kind, histogram, total }: ByPartProps): ReactElement {
  const version = useRunVersion();
  const names = useRunNames();
  const variables = useStore((state) => activeRun(state)?.results?.model.variables);
  const selection = useStore((state) => selectionAt(state, version ?? undefined));
  const select = useStore((state) => state.select);
  const keys = useMemo(() => ranking(histogram), [histogram]);
  const unblamed = useMemo(
    () => histogram.reduce((rest, n) => rest - n, total),
    [histogram, total],
  );
  const most = totalOf(countAt(histogram, keys.at(0) ?? 0));

  /** The restrictions of -x are functions too, after those of the file. */
  const isInText = (index: number): boolean => names !== null && index < partCount(names, kind);

  function nameOf(index: number): string {
    if (kind === 'variable') return variables?.[index].name ?? '';
    if (!names) return `#${index}`;
    return isInText(index) ? labelOf(names, { kind, index }) : '-x';
  }

  return (
    <section>
      <h3>By {kind}</h3>
      <ActionList
        role="grid"
        label={`Failures by ${kind}`}
        count={keys.length}
        row={(row) => {
          const index = keys[row];
          const count = countAt(histogram, index);
          const note = names && isInText(index) ? ` (${noteOf(names, { kind, index })})` : '';
          return {
            title: `${nameOf(index)}${note} · ${describeCount(count)}`,
            'aria-selected': selection?.kind === kind && selection.index === index,
            children: (
              <span role="gridcell" className={styles.part}>
                <span data-link={isInText(index)}>{nameOf(index)}</span>{' '}
                <Bar count={count} most={most} />
              </span>
            ),
          };
        }}
        onActivate={(row) => {
          if (version === null || !isInText(keys[row])) return;
          select({ kind, index: keys[row] }, { version, origin: 'failures' });
        }}
      />
      {unblamed > 0 && (
        <p className={styles.unblamed}>
          {formatCount(unblamed)} with no {kind} to blame
        </p>
      )}
    </section>
  );
}

function Bar({
  count,
  most,
}: {
  readonly count: FailureCount;
  readonly most: number;
}): ReactElement {
  return (
    <>
      <span className={styles.track}>
        <i className={styles.pruned} style={{ width: `${(100 * count.pruned) / most}%` }} />
        <i className={styles.wipedOut} style={{ width: `${(100 * count.wipedOut) / most}%` }} />
      </span>
      <span className={styles.figure} style={{ minWidth: `${formatCount(most).length}ch` }}>
        {formatCount(totalOf(count))}
      </span>
    </>
  );
}
