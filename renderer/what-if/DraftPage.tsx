import { Download, FolderOpen, Pencil, RotateCcw, X } from 'lucide-react';
import { useEffect, useMemo, type ReactElement } from 'react';
import { Button } from '../controls/Button';
import { EmptyState } from '../controls/EmptyState';
import { IconButton } from '../controls/IconButton';
import type { DocumentId } from '../documents/document';
import { countOf } from '../run/figures';
import { useStore } from '../store/store';
import { carryDraft, changeCount, describeGap, withValue, type Draft } from './draft';
import { DraftCosts } from './DraftCosts';
import { DraftValues } from './DraftValues';
import { useReview, type ReviewAnswer } from './use-answers';
import { useCommand } from './use-command';
import type { Vocabulary } from './vocabulary';
import {
  DISCARD_DRAFT,
  EDIT_SOLUTION,
  EXPORT_DRAFT,
  LOAD_SOLUTION,
  REVERT_DRAFT,
} from './what-if-commands';
import { activeWhatIf } from './what-if-slice';
import styles from './WhatIf.module.css';
import { describeDifference, describeTotal, describeViolation } from './wording';

interface DraftPageProps {
  readonly id: DocumentId;
  readonly vocabulary: Vocabulary;
}

export function DraftPage({ id, vocabulary }: DraftPageProps): ReactElement {
  const kept = useStore((state) => activeWhatIf(state).draft);
  const draft = useMemo(() => kept && carryDraft(kept, vocabulary.variables), [kept, vocabulary]);
  return draft ? <DraftEditor id={id} vocabulary={vocabulary} draft={draft} /> : <NoDraft />;
}

function NoDraft(): ReactElement {
  const actions = (
    <div className={styles.form}>
      <Button icon={Pencil} {...useCommand(EDIT_SOLUTION)}>
        Edit the chosen solution
      </Button>
      <Button icon={FolderOpen} {...useCommand(LOAD_SOLUTION)}>
        Load a .sol file…
      </Button>
    </div>
  );
  return (
    <EmptyState title="No solution to edit" action={actions}>
      Start from a run’s solution or from a file. Change any value, and see the cost and what it
      violates.
    </EmptyState>
  );
}

function DraftEditor({
  id,
  vocabulary,
  draft,
}: DraftPageProps & { readonly draft: Draft }): ReactElement {
  const setDraft = useStore((state) => state.setDraft);
  const showDraft = useStore((state) => state.showDraft);
  const inView = useStore((state) => state.side.open);
  const { answer, failure } = useReview(vocabulary, draft);

  useEffect(() => {
    if (!answer || !inView) return undefined;
    const { values, variables } = answer.draft;
    const solution = { index: null, cost: answer.review.total, values, variables };
    showDraft({ id, version: answer.vocabulary.version, solution });
    return () => showDraft(null);
  }, [id, answer, inView, showDraft]);

  return (
    <div className={styles.page}>
      <div className={styles.row}>
        <span className={styles.name} title={draft.origin}>
          From {draft.origin}
        </span>
        <IconButton icon={RotateCcw} label="Revert the changes" {...useCommand(REVERT_DRAFT)} />
        <IconButton icon={Download} label="Export as .sol" {...useCommand(EXPORT_DRAFT)} />
        <IconButton icon={X} label="Discard" {...useCommand(DISCARD_DRAFT)} />
      </div>
      <div role="status" aria-label="Edited solution" className={styles.summary}>
        {answer ? <Verdict {...answer} /> : <p>{failure ?? describeGap(draft) ?? 'Adding up…'}</p>}
      </div>
      <DraftValues
        draft={draft}
        version={vocabulary.version}
        onChange={(variable, value) => setDraft(id, withValue(draft, variable, value))}
      />
      {answer && <DraftCosts {...answer} />}
    </div>
  );
}

function Verdict({ vocabulary: { units }, draft, review }: ReviewAnswer): ReactElement {
  const changes = changeCount(draft);
  const difference = describeDifference(review, draft.origin, units);
  const violation = describeViolation(review, units);
  return (
    <>
      <strong>{describeTotal(review, units)}</strong>
      <p>
        {changes === 0 ? 'No change' : countOf(changes, 'change')}
        {changes > 0 && difference !== null && `: ${difference}`}.
      </p>
      {violation === null ? <p>It is a solution.</p> : <p className={styles.fault}>{violation}</p>}
    </>
  );
}
