import type { ReactElement } from 'react';
import { Button } from '../controls/Button';
import { Dialog } from '../controls/Dialog';
import { Toast } from '../controls/Toast';
import { useStore } from '../store/store';
import styles from './Notices.module.css';

export function Notices(): ReactElement {
  const notices = useStore((state) => state.notices);
  const dismiss = useStore((state) => state.dismissNotice);
  const question = useStore((state) => state.questions.at(0));
  return (
    <>
      <div className={styles.toasts} aria-live="polite">
        {notices.map(({ id, tone, message }) => (
          <Toast key={id} tone={tone} message={message} onDismiss={() => dismiss(id)} />
        ))}
      </div>
      {question && (
        <Dialog
          key={question.title}
          title={question.title}
          onDismiss={() => question.answer(null)}
          actions={
            <>
              {question.answers.map((answer, index) => (
                <Button
                  key={answer}
                  variant={index === 0 ? 'primary' : 'secondary'}
                  onClick={() => question.answer(answer)}
                >
                  {answer}
                </Button>
              ))}
              <Button onClick={() => question.answer(null)}>Cancel</Button>
            </>
          }
        >
          {question.detail}
        </Dialog>
      )}
    </>
  );
}
