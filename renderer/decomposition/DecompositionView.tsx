import { Network } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Choice } from '../controls/choice';
import { EmptyState } from '../controls/EmptyState';
import { SegmentedControl } from '../controls/SegmentedControl';
import { activeDocument } from '../documents/documents-slice';
import { useStore } from '../store/store';
import { isPictureShown } from '../workbench/layout-slice';
import { Banners } from './Banners';
import { ClusterTable } from './ClusterTable';
import styles from './Decomposition.module.css';
import { activeDecomposition, type DecompositionPage } from './decomposition-slice';
import { EliminationPage } from './elimination/EliminationPage';
import { Figures } from './Figures';
import { HeuristicsTable } from './HeuristicsTable';
import type { ShownDecomposition } from './shown-decomposition';
import { Toolbar } from './Toolbar';
import { TreePage } from './tree/TreePage';
import { useDecomposition } from './use-decomposition';

const PAGES: readonly Choice<DecompositionPage>[] = [
  { value: 'tree', label: 'Tree' },
  { value: 'clusters', label: 'Clusters' },
  { value: 'heuristics', label: 'Heuristics' },
  { value: 'elimination', label: 'Elimination' },
];

export function DecompositionView(): ReactElement {
  const id = useStore((state) => state.activeDocumentId);
  const shown = useDecomposition(useStore((state) => isPictureShown(state, 'decomposition')));
  const page = useStore((state) => state.decompositionPage);
  const showPage = useStore((state) => state.showDecompositionPage);
  if (id === null) {
    return (
      <EmptyState icon={Network} title="No model is open">
        Open a model to see its tree decomposition.
      </EmptyState>
    );
  }
  return (
    <div className={styles.view}>
      <Toolbar />
      <div className={styles.summary}>
        {shown && <Figures shown={shown} />}
        <SegmentedControl label="Show" value={page} options={PAGES} onChange={showPage} />
      </div>
      <div className={styles.page}>
        <Banners />
        {page === 'heuristics' ? (
          <HeuristicsTable key={id} />
        ) : (
          <Page key={id} page={page} shown={shown} />
        )}
      </div>
    </div>
  );
}

interface PageProps {
  readonly page: Exclude<DecompositionPage, 'heuristics'>;
  readonly shown: ShownDecomposition | null;
}

function Page({ page, shown }: PageProps): ReactElement {
  const hasErrors = useStore((state) => activeDocument(state)?.analysis?.size === null);
  const outcome = useStore((state) => activeDecomposition(state).attempt?.outcome.kind);
  if (!shown && hasErrors) {
    return (
      <EmptyState icon={Network} title="The model has errors">
        Correct those listed under Problems, and its decomposition appears here.
      </EmptyState>
    );
  }
  if (!shown) {
    const isStopped = outcome === 'failed' || outcome === 'cancelled';
    return (
      <EmptyState icon={Network} title={isStopped ? 'No decomposition' : 'Decomposing the model…'}>
        {isStopped && 'Choose another order or other options, or import a decomposition.'}
      </EmptyState>
    );
  }
  if (shown.variableNames.length === 0) {
    return (
      <EmptyState icon={Network} title="The model has no variables">
        Declare some, and their clusters appear here.
      </EmptyState>
    );
  }
  switch (page) {
    case 'tree':
      return <TreePage shown={shown} />;
    case 'clusters':
      return <ClusterTable shown={shown} />;
    case 'elimination':
      return <EliminationPage shown={shown} />;
  }
}
