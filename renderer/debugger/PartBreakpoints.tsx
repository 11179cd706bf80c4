import { Circle, X } from 'lucide-react';
import { useCallback, type ReactElement } from 'react';
import { isSameIdentity } from '../../core/model/identity';
import { models } from '../analysis/current-models';
import type { ModelService } from '../analysis/model-service';
import { useModelAnswer, type Question } from '../analysis/use-model-answer';
import { IconButton } from '../controls/IconButton';
import type { DocumentId } from '../documents/document';
import { activeDocument } from '../documents/documents-slice';
import { activeRun } from '../run/run-slice';
import { useStore } from '../store/store';
import { activeBreakpoints } from './breakpoints-slice';
import styles from './Debug.module.css';
import { nameOfMissing, type PlacedBreakpoint, type Placement } from './places';

export function PartBreakpoints({ id }: { readonly id: DocumentId }): ReactElement {
  const { parts } = useStore(activeBreakpoints);
  const question = useCallback<Question<ModelService, Placement>>(
    (service, asked) => service.place(asked, parts),
    [parts],
  );
  const { answer } = useModelAnswer(models, question);
  if (parts.length === 0 || !answer) {
    return (
      <p className={styles.note}>
        To break on a variable or a function, click left of its line number, or press F9.
      </p>
    );
  }
  return (
    <>
      <ul aria-label="Breakpoints on variables and functions" className={styles.list}>
        {answer.breakpoints.map((placed) => (
          <Row key={JSON.stringify(placed.identity)} id={id} version={answer.version} {...placed} />
        ))}
      </ul>
      <EliminationNote />
    </>
  );
}

interface RowProps extends PlacedBreakpoint {
  readonly id: DocumentId;
  /** Of the text in which it was placed. */
  readonly version: number;
}

function Row({ id, version, identity, place }: RowProps): ReactElement {
  const isCurrent = useStore((state) => activeDocument(state)?.version === version);
  const unreached = useStore(
    (state) => activeRun(state)?.unreached.some((each) => isSameIdentity(each, identity)) ?? false,
  );
  const name = `${identity.kind} ${place?.name ?? nameOfMissing(identity)}`;
  const remark = place && (unreached ? 'never reached' : `Ln ${place.range.line}`);
  return (
    <li>
      <button
        type="button"
        className={styles.link}
        title={unreached ? `The last run ended without halting on ${name}` : name}
        disabled={!place || !isCurrent}
        onClick={() => place && useStore.getState().select(place.part, { version })}
      >
        <Circle size={9} fill={place ? 'currentColor' : 'none'} aria-hidden />
        <span className={styles.name}>{name}</span>{' '}
        <span className={styles.remark} data-warning={!place || unreached}>
          {remark ?? 'not in the model'}
        </span>
      </button>
      <IconButton
        icon={X}
        label={`Remove the breakpoint on ${name}`}
        onClick={() => useStore.getState().toggleBreakpoint(id, [identity])}
      />
    </li>
  );
}

function EliminationNote(): ReactElement {
  const options = useStore((state) => state.runOptions);
  const setRunOptions = useStore((state) => state.setRunOptions);
  if (options.eliminationDegree === null && options.functionalElimination === 0) {
    return (
      <p className={styles.note}>
        A breakpoint cannot fire on a variable that propagation alone decides, nor on a function
        that causes no failure.
      </p>
    );
  }
  return (
    <p className={styles.note}>
      A breakpoint cannot fire on what the solver eliminates or decides without branching.{' '}
      <button
        type="button"
        title="Sets -e: and -f: for the next run"
        onClick={() =>
          setRunOptions({ ...options, eliminationDegree: null, functionalElimination: 0 })
        }
      >
        Switch elimination off
      </button>
    </p>
  );
}
