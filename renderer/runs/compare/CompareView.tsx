import { GitCompareArrows } from 'lucide-react';
import type { ReactElement } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { Banner } from '../../controls/Banner';
import { Button } from '../../controls/Button';
import { Checkbox } from '../../controls/Checkbox';
import { EmptyState } from '../../controls/EmptyState';
import { SegmentedControl } from '../../controls/SegmentedControl';
import { useStore } from '../../store/store';
import { titleOf } from '../history';
import { comparedEntries, comparedRunsNow } from '../history-slice';
import { differingOptions, statisticRows, type ComparedRow } from '../run-figures';
import styles from './Compare.module.css';
import { overlayOf } from './overlay';
import { OverlayPlot } from './OverlayPlot';
import { Parting } from './Parting';

const AXES = [
  { value: 'seconds', label: 'Time' },
  { value: 'nodes', label: 'Nodes' },
] as const;

export function CompareView(): ReactElement {
  const entries = useStore(useShallow(comparedEntries));
  const runs = useStore(useShallow(comparedRunsNow));
  const view = useStore((state) => state.plotView);
  const changeView = useStore((state) => state.changePlotView);
  const [first, second] = [runs.at(0)?.results, runs.at(1)?.results];
  if (!first || !second) return <NothingToCompare />;

  const sameText = runs[0].source?.fingerprint === runs[1].source?.fingerprint;
  const sameTab = entries[0].documentId === entries[1].documentId;
  const options = differingOptions(runs);
  return (
    <div className={styles.compare}>
      {!sameText && (
        <Banner tone="warning">
          These runs are of different texts, so their costs may not be comparable.
        </Banner>
      )}
      <div className={styles.columns}>
        <div className={styles.pictures}>
          <div className={styles.bar}>
            <span className={styles.key}>Solid: best · dashed: bound</span>
            <Checkbox
              label="Whole range"
              checked={view.wholeRange}
              onChange={(wholeRange) => changeView({ wholeRange })}
            />
            <SegmentedControl
              label="Horizontal axis"
              options={AXES}
              value={view.axis}
              onChange={(axis) => changeView({ axis })}
            />
          </div>
          <OverlayPlot overlay={overlayOf(runs, view)} units={first.model.units} />
        </div>
        <div className={styles.figures} tabIndex={0}>
          <table aria-label="The runs side by side">
            <thead>
              <tr>
                <td />
                {entries.map((entry, index) => (
                  <th key={index} scope="col" data-run={index}>
                    {titleOf(entry)}
                    {!sameTab && <small>{entry.run.fileName}</small>}
                  </th>
                ))}
              </tr>
            </thead>
            <Rows rows={options.length > 0 ? options : SAME_OPTIONS} />
            <Rows rows={statisticRows(runs)} />
          </table>
        </div>
      </div>
      <Parting key={runs.map(({ id }) => id).join()} {...{ entries, first, second, sameText }} />
    </div>
  );
}

const SAME_OPTIONS: readonly ComparedRow[] = [{ label: 'Options', cells: ['Same', 'Same'] }];

function Rows({ rows }: { readonly rows: readonly ComparedRow[] }): ReactElement {
  return (
    <tbody>
      {rows.map(({ label, cells }) => (
        <tr key={label}>
          <th scope="row">{label}</th>
          {cells.map((cell, index) => (
            <td key={index}>{cell}</td>
          ))}
        </tr>
      ))}
    </tbody>
  );
}

function NothingToCompare(): ReactElement {
  const reveal = useStore((state) => state.revealSideView);
  return (
    <EmptyState
      icon={GitCompareArrows}
      title="No runs to compare"
      action={<Button onClick={() => reveal('runs')}>Show the runs</Button>}
    >
      Tick two runs in the history to see their bounds and figures side by side.
    </EmptyState>
  );
}
