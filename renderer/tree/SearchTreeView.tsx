import { Network } from 'lucide-react';
import type { ReactElement } from 'react';
import { Banner } from '../controls/Banner';
import { EmptyState } from '../controls/EmptyState';
import { countOf } from '../run/figures';
import { activeRun, isActiveRunStale } from '../run/run-slice';
import { isLive } from '../run/run-state';
import { useStore, type AppState } from '../store/store';
import { DepthView } from '../timeline/DepthView';
import { FailuresView } from '../timeline/FailuresView';
import { TimeSlider } from '../timeline/TimeSlider';
import { isPictureShown } from '../workbench/layout-slice';
import styles from './SearchTree.module.css';
import { subjectOf } from './subject';
import { isLaidOut } from './tree-slice';
import { TreeCanvas } from './TreeCanvas';
import { TreeToolbar } from './TreeToolbar';

export function SearchTreeView(): ReactElement {
  const active = useStore((state) => isPictureShown(state, 'tree'));
  const trace = useStore((state) => subjectOf(state)?.trace);
  const isTruncated = useStore((state) => subjectOf(state)?.trace.truncated);
  const isStale = useStore(isActiveRunStale);
  const page = useStore((state) => state.treeSettings.page);
  const whyEmpty = useStore(explainEmptiness);
  if (!trace) {
    return (
      <EmptyState icon={Network} title="No search tree">
        {whyEmpty}
      </EmptyState>
    );
  }
  return (
    <div className={styles.view}>
      <TreeToolbar />
      {isTruncated && (
        <Banner tone="warning">
          The recording ended after {countOf(trace.count, 'node')}, and the search went on.
        </Banner>
      )}
      {isLaidOut(page) && (
        <TreeCanvas trace={trace} label={page === 'tree' ? 'Tree' : 'Icicle'} active={active} />
      )}
      {page === 'depth' && <DepthView active={active} />}
      {page === 'failures' && <FailuresView active={active} />}
      {isStale && (
        <p className={styles.stale}>This search is of the model before your last edits.</p>
      )}
      <TimeSlider active={active} />
    </div>
  );
}

function explainEmptiness(state: AppState): string {
  const run = activeRun(state);
  if (!run) return 'Run the model (F5) to watch its search grow here.';
  if (isLive(run)) return 'The search has not reached its root yet.';
  return 'This run ended before its search began.';
}
