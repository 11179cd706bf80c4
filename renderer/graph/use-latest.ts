import { useEffect, useRef, useState } from 'react';
import { showFailure } from '../notices/attempt';

/**
 * The latest answer to a question that keeps changing (wrap it in `useCallback`). One is under way
 * at a time, and those overtaken while waiting are never asked. A null question asks nothing.
 */
export function useLatest<Answer>(question: (() => Promise<Answer | null>) | null): Answer | null {
  const [answer, setAnswer] = useState<Answer | null>(null);
  const turn = useRef(Promise.resolve());
  useEffect(() => {
    if (!question) return undefined;
    let overtaken = false;
    turn.current = turn.current
      .then(async () => {
        if (!overtaken) setAnswer(await question());
      })
      .catch(showFailure);
    return () => {
      overtaken = true;
    };
  }, [question]);
  return answer;
}
