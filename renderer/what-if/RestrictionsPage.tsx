import { Copy, Play } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import type { Sign } from '../../core/run/restriction-text';
import { Banner } from '../controls/Banner';
import { Button } from '../controls/Button';
import { IconButton } from '../controls/IconButton';
import { activeDecomposition } from '../decomposition/decomposition-slice';
import type { DocumentId } from '../documents/document';
import { activeDocument } from '../documents/documents-slice';
import { copyText } from '../run/copy-text';
import { equivalentCommand } from '../run/equivalent-command';
import { useStore } from '../store/store';
import { Propagation } from './Propagation';
import { RestrictionForm } from './RestrictionForm';
import { RestrictionList } from './RestrictionList';
import { nameOperation, resolveAll, toggled, withRestriction } from './restrictions';
import { usePreview } from './use-answers';
import { useCommand } from './use-command';
import type { Vocabulary } from './vocabulary';
import { CLEAR_RESTRICTIONS, SOLVE_FROM_HERE } from './what-if-commands';
import { activeWhatIf } from './what-if-slice';
import styles from './WhatIf.module.css';

interface RestrictionsPageProps {
  readonly id: DocumentId;
  readonly vocabulary: Vocabulary;
}

export function RestrictionsPage({ id, vocabulary }: RestrictionsPageProps): ReactElement {
  const whatIf = useStore(activeWhatIf);
  const setRestrictions = useStore((state) => state.setRestrictions);
  const [sign, setSign] = useState<Sign>('=');
  const { answer, failure } = usePreview(vocabulary, whatIf);
  const { restrictions } = whatIf;
  return (
    <div className={styles.page}>
      <RestrictionForm
        vocabulary={vocabulary}
        sign={sign}
        onSign={setSign}
        onAdd={(added) => setRestrictions(id, withRestriction(restrictions, added))}
      />
      {failure !== null && <Banner tone="error">{failure}</Banner>}
      {answer ? (
        <Propagation
          {...answer}
          onActivate={(variable, value) => {
            const named = nameOperation(answer.vocabulary.variables, { variable, sign, value });
            setRestrictions(id, toggled(restrictions, named));
          }}
        />
      ) : (
        <p className={styles.waiting}>{failure === null && 'Propagating…'}</p>
      )}
      <RestrictionList
        vocabulary={vocabulary}
        restrictions={restrictions}
        onRemove={(removed) => setRestrictions(id, toggled(restrictions, removed))}
      />
      <Footer restrictions={resolveAll(vocabulary.variables, restrictions).text} />
    </div>
  );
}

function Footer({ restrictions }: { readonly restrictions: string | null }): ReactElement {
  const command = useStore((state) =>
    equivalentCommand(
      activeDocument(state)?.name ?? 'FILE',
      { ...state.runOptions, restrictions },
      activeDecomposition(state).imported?.name,
    ),
  );
  return (
    <div className={styles.footer}>
      <div className={styles.line}>
        <Button
          variant="primary"
          icon={Play}
          className={styles.wide}
          {...useCommand(SOLVE_FROM_HERE)}
        >
          Solve from here
        </Button>
        <Button {...useCommand(CLEAR_RESTRICTIONS)}>Clear</Button>
        <IconButton
          icon={Copy}
          label="Copy command line"
          onClick={() => void copyText(useStore.getState(), 'the command line', command)}
        />
      </div>
      <code className={styles.command} title={command}>
        {command}
      </code>
    </div>
  );
}
