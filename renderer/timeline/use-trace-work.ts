import { useEffect, useState } from 'react';
import { nextTask } from '../../core/run/next-task';
import type { Trace } from '../../core/trace/trace';
import { activeRun } from '../run/run-slice';
import { useStore } from '../store/store';

/** Does a slice of work on a trace of which `shown` nodes are shown. Null until it has an answer. */
export type TraceWork<Answer> = (trace: Trace, shown: number) => Answer | null;

/**
 * Keeps an answer up with the active run and its moment, a slice in each task. `work` must keep its
 * identity. While that is null nothing is done, and the last answer stays.
 */
export function useTraceWork<Answer>(
  work: TraceWork<Answer> | null,
  restMs: number,
): Answer | null {
  const trace = useStore((state) => activeRun(state)?.results?.trace);
  const [latest, setLatest] = useState<{ trace: Trace; answer: Answer } | null>(null);

  useEffect(() => {
    if (!work || !trace) return undefined;
    const shownNow = (): number =>
      Math.min(activeRun(useStore.getState())?.moment ?? Infinity, trace.count);
    let done = { count: 0, shown: 0 };
    let busy = false;
    let ended = false;

    const catchUp = async (): Promise<void> => {
      if (busy) return;
      busy = true;
      while (!ended && (done.count !== trace.count || done.shown !== shownNow())) {
        done = { count: trace.count, shown: shownNow() };
        let answer: Answer | null = null;
        while (answer === null) {
          await nextTask();
          if (ended) return;
          answer = work(trace, done.shown);
        }
        setLatest({ trace, answer });
        await new Promise((resolve) => setTimeout(resolve, restMs));
      }
      busy = false;
    };

    void catchUp();
    const unsubscribe = useStore.subscribe(() => void catchUp());
    return () => {
      ended = true;
      unsubscribe();
    };
  }, [work, trace, restMs]);

  return latest && latest.trace === trace ? latest.answer : null;
}
