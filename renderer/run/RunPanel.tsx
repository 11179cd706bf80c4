import type { ReactElement, ReactNode } from 'react';
import { Banner } from '../controls/Banner';
import { useStore } from '../store/store';
import { explainRun, statusWord } from './run-report';
import { activeRun, isActiveRunStale } from './run-slice';
import styles from './RunPanel.module.css';

/** The frame of a view of the active run. It says when the run failed, or is of an earlier text. */
export function RunPanel({ children }: { readonly children: ReactNode }): ReactElement {
  const stale = useStore(isActiveRunStale);
  const failure = useStore((state) => {
    const run = activeRun(state);
    return run && statusWord(run) === 'Failed' ? explainRun(run) : null;
  });
  return (
    <div className={styles.panel}>
      {stale && (
        <Banner tone="warning">
          The model was edited after this run began: these results are of an earlier version.
        </Banner>
      )}
      {failure !== null && <Banner tone="error">{failure}</Banner>}
      <div className={styles.body}>{children}</div>
    </div>
  );
}

/** A row of controls across the top of a view, or of one of its columns. */
export function PanelBar({ children }: { readonly children: ReactNode }): ReactElement {
  return <div className={styles.bar}>{children}</div>;
}
