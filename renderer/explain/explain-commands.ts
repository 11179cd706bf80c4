import type { Command } from '../commands/command';
import { activePremises } from './explain-slice';
import type { WhyQuestion } from './inquiry';

function asking(question: WhyQuestion, title: string): Command {
  return {
    id: `debug.why.${question}`,
    title,
    enabled: (state) => activePremises(state, question) !== null,
    run: (state) => state.askWhy(question),
  };
}

export const EXPLAIN_COMMANDS: readonly Command[] = [
  asking('no-solution', 'Why No Solution?'),
  asking('nothing-better', 'Why Nothing Better?'),
];
