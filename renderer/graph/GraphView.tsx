import { Network } from 'lucide-react';
import { useEffect, type ReactElement, type ReactNode } from 'react';
import { Banner } from '../controls/Banner';
import { Button } from '../controls/Button';
import { EmptyState } from '../controls/EmptyState';
import { useStore } from '../store/store';
import { isPictureShown } from '../workbench/layout-slice';
import { focusOnSelection } from './choosing';
import { DiagramView } from './diagram/DiagramView';
import { ExplorationBar } from './ExplorationBar';
import type { ShownPicture } from './graph-service';
import { GraphToolbar } from './GraphToolbar';
import styles from './GraphView.module.css';
import { MatrixView } from './matrix/MatrixView';
import { useGraphActions } from './use-graph-actions';
import { usePicture } from './use-picture';

export function GraphView(): ReactElement {
  const isActive = useStore((state) => isPictureShown(state, 'graph'));
  const hasDocument = useStore((state) => state.activeDocumentId !== null);
  const { answer: shown, outOfDate, failure } = usePicture(isActive);
  useGraphActions(shown && { focus: () => focusOnSelection(shown) });

  if (!hasDocument)
    return <NoPicture title="No model">Open a model to see its variables and functions.</NoPicture>;
  if (failure)
    return (
      <NoPicture title="The graph could not be drawn">
        {failure}. The next edit tries again.
      </NoPicture>
    );
  if (!shown && outOfDate) {
    return (
      <NoPicture title="The model has errors">
        Its graph appears once those under Problems are corrected.
      </NoPicture>
    );
  }
  if (!shown) return <EmptyState icon={Network} title="Reading the model…" />;
  return (
    <div className={styles.view} data-out-of-date={outOfDate}>
      <GraphToolbar shown={shown} />
      {outOfDate && (
        <Banner tone="warning">Out of date: this is the model before its text had errors.</Banner>
      )}
      <ExplorationBar shown={shown} />
      <Picture key={shown.id} shown={shown} isActive={isActive} />
    </div>
  );
}

function Picture({
  shown,
  isActive,
}: {
  readonly shown: ShownPicture;
  readonly isActive: boolean;
}): ReactElement {
  const reveal = useStore((state) => state.revealPicture);
  const { picture } = shown;
  switch (picture.kind) {
    case 'graph':
    case 'clusters':
      return <DiagramView shown={shown} diagram={picture.diagram} isActive={isActive} />;
    case 'matrix':
      return <MatrixView shown={shown} matrix={picture.matrix} isActive={isActive} />;
    case 'empty':
      return (
        <NoPicture title="No variables">
          Each variable that the model declares appears here.
        </NoPicture>
      );
    case 'awaiting clusters':
      return (
        <NoPicture
          title="No decomposition yet"
          action={<Button onClick={() => reveal('decomposition')}>See its progress</Button>}
        >
          The clusters appear once the model has been decomposed.
        </NoPicture>
      );
  }
}

interface NoPictureProps {
  readonly title: string;
  readonly children: ReactNode;
  readonly action?: ReactNode;
}

/** It says why a command has nothing to act on, so the command is not kept for later. */
function NoPicture(props: NoPictureProps): ReactElement {
  const action = useStore((state) => state.graphAction);
  useEffect(() => {
    if (action) useStore.getState().setGraphAction(null);
  }, [action]);
  return <EmptyState icon={Network} {...props} />;
}
