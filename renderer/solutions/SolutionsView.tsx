import { ListChecks } from 'lucide-react';
import type { ReactElement } from 'react';
import { EmptyState } from '../controls/EmptyState';
import { explainRun, statusWord } from '../run/run-report';
import { activeRun } from '../run/run-slice';
import { chosenSolution, isLive, type Run } from '../run/run-state';
import { RunPanel } from '../run/RunPanel';
import { useStore } from '../store/store';
import { SolutionList } from './SolutionList';
import { SolutionValues } from './SolutionValues';

export function SolutionsView(): ReactElement {
  const run = useStore(activeRun);
  const chosen = run ? chosenSolution(run) : null;
  return (
    <RunPanel>
      {run?.results && chosen !== null ? (
        <>
          <SolutionList
            key={run.id}
            results={run.results}
            chosen={chosen}
            following={run.picked === null}
          />
          <SolutionValues results={run.results} chosen={chosen} />
        </>
      ) : (
        <NoSolutions run={run} />
      )}
    </RunPanel>
  );
}

function NoSolutions({ run }: { readonly run: Run | undefined }): ReactElement {
  return (
    <EmptyState icon={ListChecks} title={!run || isLive(run) ? 'No solutions yet' : 'No solutions'}>
      {run && statusWord(run) !== 'Failed'
        ? explainRun(run)
        : 'Run a model to list each solution as it is found, with its values and what changed.'}
    </EmptyState>
  );
}
