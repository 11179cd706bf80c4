import type { ReactElement, ReactNode } from 'react';
import type { Progress } from '../../core/run/events';
import { Cost } from '../run/Cost';
import { formatBytes, formatCount, formatDuration } from '../run/figures';
import { currentBounds, explainRun, statusWord } from '../run/run-report';
import { nodesPerSecond, type Run } from '../run/run-state';
import styles from './Progress.module.css';

interface RunFiguresProps {
  readonly run: Run;
  readonly progress: Progress;
}

export function RunFigures({ run, progress }: RunFiguresProps): ReactElement {
  const { best, bound, gap } = currentBounds(run);
  const pace = nodesPerSecond(run);
  const figures: Record<string, ReactNode> = {
    Best: best && <Cost text={best} />,
    Bound: bound && <Cost text={bound} />,
    Gap: gap,
    Time: formatDuration(progress.seconds),
    Nodes: formatCount(progress.nodes),
    'Nodes per second': pace === null ? null : formatCount(pace),
    Backtracks: formatCount(progress.backtracks),
    Memory: run.memoryBytes === null ? null : formatBytes(run.memoryBytes),
  };
  return (
    <div role="group" aria-label="Statistics" className={styles.figures}>
      <dl>
        {Object.entries(figures).map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{value ?? '–'}</dd>
          </div>
        ))}
      </dl>
      {statusWord(run) !== 'Failed' && <p>{explainRun(run)}</p>}
    </div>
  );
}
