import { ChartLine } from 'lucide-react';
import { useMemo, useState, type ReactElement } from 'react';
import type { Progress } from '../../core/run/events';
import { Checkbox } from '../controls/Checkbox';
import { EmptyState } from '../controls/EmptyState';
import { explainRun, statusWord } from '../run/run-report';
import { activeRun } from '../run/run-slice';
import { chosenSolution, type Run, type RunResults } from '../run/run-state';
import { PanelBar, RunPanel } from '../run/RunPanel';
import { useStore } from '../store/store';
import { placeOnAxis } from '../timeline/depth-plot';
import { AxisChoice } from './AxisChoice';
import { BoundPlot } from './BoundPlot';
import { goToSolution } from './go-to-solution';
import { Legend } from './Legend';
import { plotData } from './plot-data';
import type { Reading } from './plot-pointer';
import styles from './Progress.module.css';
import { RunFigures } from './RunFigures';

export function ProgressView(): ReactElement {
  const run = useStore(activeRun);
  return (
    <RunPanel>
      {run?.results && run.progress ? (
        <>
          <Bounds results={run.results} progress={run.progress} chosen={chosenSolution(run)} />
          <RunFigures run={run} progress={run.progress} />
        </>
      ) : (
        <NoProgress run={run} />
      )}
    </RunPanel>
  );
}

function NoProgress({ run }: { readonly run: Run | undefined }): ReactElement {
  return (
    <EmptyState icon={ChartLine} title="No bounds to plot yet">
      {run && statusWord(run) !== 'Failed'
        ? explainRun(run)
        : 'Run a model (F5) to watch its best solution and its bound close in on the optimum.'}
    </EmptyState>
  );
}

interface BoundsProps {
  readonly results: RunResults;
  readonly progress: Progress;
  readonly chosen: number | null;
}

function Bounds({ results, progress, chosen }: BoundsProps): ReactElement {
  const view = useStore((state) => state.plotView);
  const changePlotView = useStore((state) => state.changePlotView);
  const moment = useStore((state) => activeRun(state)?.moment ?? null);
  const [reading, setReading] = useState<Reading | null>(null);
  const { units } = results.model;
  const data = useMemo(() => {
    const now = { ...progress, solutions: results.solutions.count };
    return plotData(results.bounds.points, now, units, view);
  }, [results, progress, units, view]);
  return (
    <div className={styles.bounds}>
      <PanelBar>
        <Legend reading={reading} axis={view.axis} units={units} />
        {data.hasOutliers && (
          <Checkbox
            label="Whole range"
            title="Some early bounds or solutions are too poor for this scale"
            checked={view.wholeRange}
            onChange={(wholeRange) => changePlotView({ wholeRange })}
          />
        )}
        <AxisChoice label="Plot over" />
      </PanelBar>
      <BoundPlot
        data={data}
        chosen={chosen}
        moment={
          moment
            ? placeOnAxis(results.trace, Math.min(moment, results.trace.count) - 1, view.axis)
            : null
        }
        units={units}
        onRead={setReading}
        onPick={goToSolution}
      />
    </div>
  );
}
