import { Undo2, X } from 'lucide-react';
import { useEffect, useRef, type ReactElement } from 'react';
import { runCommand } from '../commands/dispatch';
import { IconButton } from '../controls/IconButton';
import { ViewBoundary } from '../controls/ViewBoundary';
import { NodeInspector } from '../node/NodeInspector';
import { isNodeInspected, usePickedNode } from '../node/use-picked-node';
import { activeSelected } from '../selection/selection-slice';
import { useStore } from '../store/store';
import { Details } from './Details';
import styles from './Inspector.module.css';
import { InspectorFrame } from './InspectorFrame';
import { Hint } from './Panes';
import { useInspection, type Shown } from './use-inspection';
import { headingOf } from './wording';

/** What was picked last, a node of the search or the selection, or else the model. */
export function Inspector(): ReactElement {
  const picked = usePickedNode();
  const showsNode = useStore(isNodeInspected);
  return picked && showsNode ? <NodeInspector picked={picked} /> : <SelectionInspector />;
}

function SelectionInspector(): ReactElement {
  const { answer: shown, outOfDate, failure, chooseSlice } = useInspection();
  const body = useRef<HTMLDivElement>(null);

  // Following a link removes the list that had the focus. The next list of links takes it.
  useEffect(() => {
    const wasFollowed = activeSelected(useStore.getState())?.origin === 'inspector';
    if (!wasFollowed || document.activeElement !== document.body) return;
    body.current?.querySelector<HTMLElement>('[role=grid]')?.focus();
  }, [shown?.source?.line, shown?.source?.column]);

  return (
    <InspectorFrame
      heading={
        shown ? (
          <Heading shown={shown} outOfDate={outOfDate} />
        ) : (
          <h2 className={styles.title}>Inspector</h2>
        )
      }
    >
      {shown && (
        <>
          <p className={styles.facts}>
            {outOfDate && (
              <span className={styles.outOfDate}>Out of date: the text has errors · </span>
            )}
            {headingOf(shown).facts.join(' · ')}
          </p>
          <div ref={body} className={styles.body}>
            <ViewBoundary key={shown.report.kind}>
              <Details shown={shown} onSlice={chooseSlice} />
            </ViewBoundary>
          </div>
        </>
      )}
      {!shown && <Hint>{whyEmpty(failure, outOfDate)}</Hint>}
    </InspectorFrame>
  );
}

function whyEmpty(failure: string | null, hasErrors: boolean): string {
  if (failure !== null) return `The model could not be inspected: ${failure}.`;
  return hasErrors
    ? 'Correct the errors listed in Problems to inspect the model.'
    : 'Reading the model…';
}

function Heading({
  shown,
  outOfDate,
}: {
  readonly shown: Shown;
  readonly outOfDate: boolean;
}): ReactElement {
  const id = useStore((state) => state.activeDocumentId);
  const revealSource = useStore((state) => state.revealSource);
  const node = usePickedNode();
  const pickNode = useStore((state) => state.pickNode);
  const { kind, name, scope, outcome } = headingOf(shown);
  const { source, report } = shown;
  return (
    <>
      <h2 className={styles.title} title={[name, outcome, scope].join(' ')}>
        <span className={styles.kind}>{kind}</span> <b>{name}</b>{' '}
        {outcome && <span className={styles.outcome}>{outcome}</span>}
        {scope && <span className={styles.kind}> on {scope}</span>}
      </h2>
      {source && id !== null && (
        <button
          type="button"
          className={styles.source}
          disabled={outOfDate}
          title={outOfDate ? 'The text has changed since' : 'Go to the source'}
          onClick={() =>
            revealSource(id, { ...source, endLine: source.line, endColumn: source.column })
          }
        >
          Ln {source.line}
        </button>
      )}
      {node && (
        <IconButton icon={Undo2} label="Back to the node" onClick={() => pickNode(node.id)} />
      )}
      {report.kind !== 'model' && (
        <IconButton
          icon={X}
          label="Clear the selection"
          onClick={() => runCommand('go.clearSelection')}
        />
      )}
    </>
  );
}
