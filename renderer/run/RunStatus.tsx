import {
  Ban,
  Circle,
  CircleCheck,
  CircleDot,
  CirclePause,
  CircleStop,
  CircleX,
  LoaderCircle,
  type LucideIcon,
} from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { useStore } from '../store/store';
import { Cost } from './Cost';
import { currentBounds, explainRun, haltCause, statusWord, type StatusWord } from './run-report';
import { activeRun, isActiveRunStale } from './run-slice';
import styles from './RunStatus.module.css';

const ICONS: Record<StatusWord, LucideIcon> = {
  Idle: Circle,
  Running: LoaderCircle,
  Paused: CirclePause,
  Optimal: CircleCheck,
  Feasible: CircleDot,
  Infeasible: Ban,
  Stopped: CircleStop,
  Failed: CircleX,
};

/** Screen readers are told when the first word changes, but not of each new figure. */
export function RunStatus(): ReactElement {
  const run = useStore(activeRun);
  const stale = useStore(isActiveRunStale);
  const word = statusWord(run);
  const Icon = ICONS[word];
  const { best, bound, gap } = currentBounds(run);
  const cause = haltCause(run);
  return (
    <div
      role="status"
      aria-label="Run status"
      aria-atomic={false}
      title={run && explainRun(run)}
      className={styles.status}
      data-status={word}
    >
      <Icon size={14} className={styles.icon} aria-hidden />
      <span className={styles.text}>
        <strong>{word}</strong>
        {run?.options.restrictions && <span className={styles.stale}> under restrictions</span>}
        <span aria-live="off">
          {best !== null && <Figure name="best" value={<Cost text={best} />} />}
          {bound !== null && <Figure name="bound" value={<Cost text={bound} />} />}
          {gap !== null && <Figure name="gap" value={gap} />}
        </span>
        {cause !== null && <span className={styles.cause}> · {cause}</span>}
        {run?.phase.kind === 'refused' && !stale && ' · the model has errors'}
        {stale && <span className={styles.stale}> · earlier version</span>}
      </span>
    </div>
  );
}

function Figure({
  name,
  value,
}: {
  readonly name: string;
  readonly value: ReactNode;
}): ReactElement {
  return (
    <>
      {` · ${name} `}
      <span className={styles.value}>{value}</span>
    </>
  );
}
