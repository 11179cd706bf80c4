import type { ReactElement } from 'react';
import type { Failure } from '../../core/tasks/replay';
import { labelOf } from '../analysis/names';
import { ValueGrid } from '../node/ValueGrid';
import type { Part } from '../selection/selection';
import { useStore } from '../store/store';
import type { PreviewAnswer } from './use-answers';
import { useSelectedVariable } from './use-selected-variable';
import type { Vocabulary } from './vocabulary';
import styles from './WhatIf.module.css';
import { describeBound, describeChange } from './wording';

interface PropagationProps extends PreviewAnswer {
  readonly onActivate: (variable: number, value: number) => void;
}

export function Propagation(props: PropagationProps): ReactElement {
  const { vocabulary, preview, changed, onActivate } = props;
  const { variables, units, version } = vocabulary;
  const { failure } = preview.state;
  const select = useStore((state) => state.select);
  const selected = useSelectedVariable(version);
  const effect = changed ? describeChange(preview) : 'After propagation, before any search.';
  return (
    <>
      <div
        role="status"
        aria-label="Propagation"
        className={styles.summary}
        data-failed={failure !== null}
      >
        <strong>{describeBound(preview, units)}</strong>
        <p>{failure ? <Contradiction failure={failure} vocabulary={vocabulary} /> : effect}</p>
      </div>
      <div className={styles.grid}>
        <ValueGrid
          label="Values under the restrictions"
          state={preview.state}
          variables={variables}
          units={units}
          selected={selected}
          onSelect={(index) => select({ kind: 'variable', index }, { version, origin: 'what-if' })}
          onActivate={onActivate}
        />
      </div>
    </>
  );
}

interface ContradictionProps {
  readonly failure: Failure;
  readonly vocabulary: Vocabulary;
}

function Contradiction({ failure, vocabulary }: ContradictionProps): ReactElement {
  const { names, version } = vocabulary;
  const select = useStore((state) => state.select);

  function link(kind: Part['kind'], index: number | null): ReactElement | null {
    // The functions past the model's own stand for restrictions, which have no source.
    if (index === null || index >= names[kind].labels.starts.length - 1) return null;
    return (
      <button
        type="button"
        className={styles.link}
        onClick={() => select({ kind, index }, { version, origin: 'what-if' })}
      >
        {labelOf(names, { kind, index })}
      </button>
    );
  }

  const [variable, culprit] = [
    link('variable', failure.variable),
    link('function', failure.function),
  ];
  return (
    <>
      Contradiction:{' '}
      {failure.wipedOut ? (
        <>{variable ?? 'a variable'} has no value left</>
      ) : (
        <>the bound is reached{variable && <> at {variable}</>}</>
      )}
      {culprit && <>, through {culprit}</>}.
    </>
  );
}
