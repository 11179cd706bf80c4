import type { ReactElement } from 'react';
import type { Severity } from '../../core/formats/diagnostic';
import { runCommand } from '../commands/dispatch';
import { ToneIcon } from '../controls/ToneIcon';
import { activeDiagnostics, activeDocument } from '../documents/documents-slice';
import { describeForm } from '../documents/file-form';
import { formatPosition } from '../editor/editor-slice';
import { useStore } from '../store/store';
import { RestrictionsNote } from '../what-if/RestrictionsNote';
import { describeModel, describeProblems } from './model-status';
import styles from './StatusBar.module.css';

export function StatusBar(): ReactElement {
  const document = useStore(activeDocument);
  const opening = useStore((state) => state.opening.at(0));
  const cursor = useStore((state) => state.cursor);
  return (
    <footer className={styles.bar}>
      <span>{document ? describeModel(document) : 'No model'}</span>
      <Problems severity="error" />
      <Problems severity="warning" />
      <RestrictionsNote />
      <span className={styles.activity}>{opening && `Opening ${opening.name}…`}</span>
      {document && (
        <>
          {describeForm(document.form).map((part) => (
            <span key={part}>{part}</span>
          ))}
          <button type="button" title="Go to a line" onClick={() => runCommand('go.line')}>
            {formatPosition(cursor)}
          </button>
        </>
      )}
    </footer>
  );
}

function Problems({ severity }: { readonly severity: Severity }): ReactElement | null {
  const text = useStore((state) => describeProblems(activeDiagnostics(state), severity));
  if (!text) return null;
  return (
    <button type="button" aria-label={text} onClick={() => runCommand('show.problems')}>
      <ToneIcon tone={severity} />
      {text}
    </button>
  );
}
