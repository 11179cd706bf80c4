import { Highlighter } from 'lucide-react';
import { useEffect, useRef, type ReactElement } from 'react';
import { describeAnswer } from '../../core/run/inquiry-text';
import { Banner } from '../controls/Banner';
import { Button } from '../controls/Button';
import { IconButton } from '../controls/IconButton';
import { SectionHeading } from '../debugger/SectionHeading';
import type { DocumentId } from '../documents/document';
import { activeDocument } from '../documents/documents-slice';
import { useStore } from '../store/store';
import { CulpritList } from './CulpritList';
import styles from './Explain.module.css';
import { groupOf, QUESTIONS, type Inquiry } from './inquiry';

interface AnswerViewProps {
  readonly id: DocumentId;
  readonly inquiry: Inquiry;
}

export function AnswerView({ id, inquiry }: AnswerViewProps): ReactElement {
  const { question, version, searching, glossary, report, failure } = inquiry;
  const stale = useStore((state) => activeDocument(state)?.version !== version);
  const markAnswer = useStore((state) => state.markAnswer);
  const element = useRef<HTMLDivElement>(null);
  const isNews = useRef(false);
  // An answer that was there before the view opened leaves the breakpoints in sight.
  useEffect(() => {
    isNews.current ||= searching;
    if (isNews.current) element.current?.scrollIntoView({ block: 'nearest' });
  }, [searching]);

  const text = glossary && report && describeAnswer(report, glossary.units, 'what-if');
  const hasCulprits = groupOf(inquiry) !== null;
  return (
    <div ref={element} className={styles.answer}>
      <SectionHeading title={QUESTIONS[question]}>
        {hasCulprits && (
          <IconButton
            icon={Highlighter}
            label="Mark the whole set"
            disabled={stale}
            onClick={() => markAnswer(id)}
          />
        )}
      </SectionHeading>
      {stale && <Banner tone="warning">This is about an earlier version of the model.</Banner>}
      {failure !== null && <Banner tone="error">There is no answer: {failure}.</Banner>}
      {searching && <Progress id={id} inquiry={inquiry} />}
      <div aria-live={searching ? 'off' : 'polite'} className={styles.words}>
        {text && <p>{text.verdict}</p>}
        {text?.caveat && (
          <p className={styles.caveat} data-warning={report?.interruption !== null}>
            {text.caveat}
          </p>
        )}
        {!text && failure === null && <p>{searching ? 'Reading the model…' : 'Cancelled.'}</p>}
      </div>
      {hasCulprits && glossary && report && (
        <CulpritList glossary={glossary} report={report} version={version} stale={stale} />
      )}
    </div>
  );
}

function Progress({ id, inquiry: { report, timeLimit } }: AnswerViewProps): ReactElement {
  const cancel = useStore((state) => state.cancelInquiry);
  const seconds = report?.seconds ?? 0;
  return (
    <div className={styles.progress}>
      <progress
        aria-label="Time used"
        value={timeLimit === null ? undefined : seconds / timeLimit}
      />
      <span>{Math.floor(seconds)} s</span>
      <Button onClick={() => cancel(id)}>Cancel</Button>
    </div>
  );
}
