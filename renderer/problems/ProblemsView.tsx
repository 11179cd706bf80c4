import { CircleCheck, ListChecks } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Diagnostic } from '../../core/formats/diagnostic';
import { EmptyState } from '../controls/EmptyState';
import { Count } from '../controls/TabbedPane';
import { ToneIcon } from '../controls/ToneIcon';
import { ActionList } from '../controls/ActionList';
import { activeDiagnostics, activeDocument } from '../documents/documents-slice';
import { formatPosition } from '../editor/editor-slice';
import { useStore } from '../store/store';
import styles from './ProblemsView.module.css';

export function ProblemsView(): ReactElement {
  const id = useStore((state) => state.activeDocumentId);
  const analysis = useStore((state) => activeDocument(state)?.analysis);
  const revealSource = useStore((state) => state.revealSource);
  if (id === null) {
    return (
      <EmptyState icon={ListChecks} title="No model is open">
        Open one, and its errors and warnings will show here as you type.
      </EmptyState>
    );
  }
  if (!analysis) return <EmptyState icon={ListChecks} title="Checking the model…" />;
  if (analysis.diagnostics.length === 0) {
    return (
      <EmptyState icon={CircleCheck} title="No problems">
        The model is ready to run. Errors and warnings will show here as you type.
      </EmptyState>
    );
  }
  return (
    <ActionList
      key={id}
      role="grid"
      label="Problems"
      count={analysis.diagnostics.length}
      onActivate={(index) => revealSource(id, analysis.diagnostics[index])}
      row={(index) => ({ children: <ProblemCells problem={analysis.diagnostics[index]} /> })}
    />
  );
}

function ProblemCells({ problem }: { readonly problem: Diagnostic }): ReactElement {
  return (
    <>
      <span role="gridcell" className={styles.severity}>
        <ToneIcon tone={problem.severity} />
      </span>
      <span role="gridcell" className={styles.message} title={problem.message}>
        {problem.message}
      </span>{' '}
      <span role="gridcell" className={styles.place}>
        {formatPosition(problem)}
      </span>{' '}
      <span role="gridcell" className={styles.code}>
        {problem.code}
      </span>
    </>
  );
}

export function ProblemCount(): ReactElement {
  const problems = useStore(activeDiagnostics);
  const hasError = problems.some(({ severity }) => severity === 'error');
  return <Count value={problems.length} tone={hasError ? 'error' : 'warning'} />;
}
