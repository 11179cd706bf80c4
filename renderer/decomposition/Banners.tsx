import type { ReactElement } from 'react';
import { Banner } from '../controls/Banner';
import { Button } from '../controls/Button';
import { activeDocument } from '../documents/documents-slice';
import { useStore, type AppState } from '../store/store';
import { forgetImport, setOptionByKey } from './cluster-actions';
import { cancelDecomposition, retryDecomposition } from './compute';
import styles from './Decomposition.module.css';
import { activeDecomposition } from './decomposition-slice';

/** Why the picture is not, or not yet, the one that was asked for. */
export function Banners(): ReactElement {
  const { shown, attempt, imported, refusal } = useStore(activeDecomposition);
  const hasErrors = useStore((state) => activeDocument(state)?.analysis?.size === null);
  const hasChosenRoot = useStore((state) => state.runOptions.rootCluster !== null);
  const outcome = attempt?.outcome;
  const outOfDate = shown ? ' The picture is out of date.' : '';
  return (
    <>
      {refusal !== null && (
        <Banner tone="error" actions={action('Dismiss', dismissRefusal)}>
          {refusal}
        </Banner>
      )}
      {hasErrors && shown && (
        <Banner tone="warning">
          Out of date: the text has errors. This is the last valid model.
        </Banner>
      )}
      {shown && shown.notes.length > 0 && <Banner>{shown.notes.join(' ')}</Banner>}
      {outcome?.kind === 'failed' && (
        <Banner
          tone="error"
          actions={
            <>
              {hasChosenRoot &&
                action('Reset the root', (state) => setOptionByKey(state, 'rootCluster', null))}
              {imported && action('Drop the file', forgetImport)}
              {!hasChosenRoot && !imported && action('Try again', retryDecomposition)}
            </>
          }
        >
          {outcome.reason}
          {outOfDate}
        </Banner>
      )}
      {outcome?.kind === 'cancelled' && (
        <Banner tone="warning" actions={action('Try again', retryDecomposition)}>
          Cancelled.{outOfDate}
        </Banner>
      )}
      {outcome?.kind === 'computing' && (
        <div className={styles.computing}>
          <Banner actions={action('Cancel', cancelDecomposition)}>Decomposing…</Banner>
        </div>
      )}
    </>
  );
}

function action(label: string, run: (state: AppState) => unknown): ReactElement {
  return <Button onClick={() => void run(useStore.getState())}>{label}</Button>;
}

function dismissRefusal({ activeDocumentId, updateDecomposition }: AppState): void {
  if (activeDocumentId) updateDecomposition(activeDocumentId, { refusal: null });
}
