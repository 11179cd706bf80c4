import type { ReactElement } from 'react';
import { ConditionField } from '../debugger/ConditionField';
import type { DocumentId } from '../documents/document';
import { useStore } from '../store/store';
import { AnswerView } from './AnswerView';
import styles from './Explain.module.css';
import { parseSeconds } from './inquiry';
import { WhyButton } from './WhyButton';

export function WhySection({ id }: { readonly id: DocumentId }): ReactElement {
  const inquiry = useStore((state) => state.inquiries.get(id));
  const timeLimit = useStore((state) => state.inquiryTimeLimit);
  const setTimeLimit = useStore((state) => state.setInquiryTimeLimit);
  return (
    <section aria-label="Explanation" className={styles.section}>
      <div className={styles.questions}>
        <WhyButton question="no-solution" />
        <WhyButton question="nothing-better" />
      </div>
      <ConditionField
        label="Seconds to answer"
        help="When the time is up, the answer is the smallest set so far."
        placeholder="No limit"
        value={timeLimit}
        parse={parseSeconds}
        expected="a number above 0"
        onChange={setTimeLimit}
      />
      {inquiry && <AnswerView id={id} inquiry={inquiry} />}
    </section>
  );
}
