/** What the app knows of one why question. */
import type { InquiryOptions } from '../../core/run/inquiry';
import type { SolveOptions } from '../../core/run/options';
import { currentBounds } from '../run/run-report';
import type { Run } from '../run/run-state';
import type { GroupSelection } from '../selection/selection';
import type { InquiryNews } from './inquiry-service';

export const QUESTIONS = {
  'no-solution': 'Why no solution?',
  'nothing-better': 'Why nothing better?',
} as const;
export type WhyQuestion = keyof typeof QUESTIONS;

export interface Inquiry extends InquiryNews {
  readonly question: WhyQuestion;
  /** Of the document, when the question was asked. */
  readonly version: number;
  readonly timeLimit: number | null;
  readonly searching: boolean;
  readonly failure: string | null;
}

/** The question that the end of a run leaves. */
export function questionRaisedBy(run: Run | undefined): WhyQuestion | null {
  if (run?.phase.kind !== 'ended') return null;
  if (run.phase.status === 'infeasible') return 'no-solution';
  return run.phase.status === 'optimal' ? 'nothing-better' : null;
}

/**
 * The bound and the what-ifs under which a question is asked. Null if it makes no sense yet.
 *
 * @param run Of the text as it now stands.
 * @param next The options of the next run.
 */
export function premisesOf(
  question: WhyQuestion,
  run: Run | undefined,
  next: SolveOptions,
): Omit<InquiryOptions, 'timeLimit'> | null {
  if (question === 'no-solution') {
    const { upperBound, restrictions } =
      run && questionRaisedBy(run) === question ? run.options : next;
    return { upperBound, restrictions };
  }
  const { best } = currentBounds(run);
  return run && best !== null ? { upperBound: best, restrictions: run.options.restrictions } : null;
}

/** The user's Cancel keeps the last set that the worker told of. */
export function cancelled(inquiry: Inquiry): Inquiry {
  const { report } = inquiry;
  return { ...inquiry, searching: false, report: report && { ...report, interruption: 'stopped' } };
}

/** Null if there is nothing to mark. */
export function groupOf({ question, report }: Inquiry): GroupSelection | null {
  if (report?.finding.status !== 'explained') return null;
  const { variables, finding } = report;
  if (variables.length + finding.functions.length === 0) return null;
  return { kind: 'group', name: QUESTIONS[question], variables, functions: finding.functions };
}

/** Null for no limit, and undefined for a wrong text. */
export function parseSeconds(text: string): number | null | undefined {
  if (text.trim() === '') return null;
  const seconds = Number(text);
  return seconds > 0 && seconds < Infinity ? seconds : undefined;
}
