import type { ComponentProps, ReactElement } from 'react';
import { runCommand } from '../commands/dispatch';
import { Button } from '../controls/Button';
import { activeRun, isActiveRunStale } from '../run/run-slice';
import { useStore } from '../store/store';
import { activePremises } from './explain-slice';
import { questionRaisedBy, QUESTIONS, type WhyQuestion } from './inquiry';

const HELP: Record<WhyQuestion, string> = {
  'no-solution': 'Find a minimal set of functions that rules out every solution',
  'nothing-better': 'After a run: find a minimal set of functions that rules out a better solution',
};

interface WhyButtonProps extends ComponentProps<typeof Button> {
  readonly question: WhyQuestion;
}

export function WhyButton({ question, ...rest }: WhyButtonProps): ReactElement {
  const enabled = useStore((state) => activePremises(state, question) !== null);
  return (
    <Button
      disabled={!enabled}
      title={HELP[question]}
      onClick={() => runCommand(`debug.why.${question}`)}
      {...rest}
    >
      {QUESTIONS[question]}
    </Button>
  );
}

/** The question that the active run's result raises, if any. */
export function RaisedQuestion(): ReactElement | null {
  const question = useStore((state) =>
    isActiveRunStale(state) ? null : questionRaisedBy(activeRun(state)),
  );
  return question && <WhyButton question={question} />;
}
