import type { Remote } from 'comlink';
import { useEffect, useRef, useState } from 'react';
import type { DocumentId } from '../documents/document';
import { activeDocument, documentById } from '../documents/documents-slice';
import { reasonOf } from '../notices/reason';
import { useStore } from '../store/store';
import type { ModelClient } from './model-client';
import type { ModelHolder } from './model-holder';

export type Question<Service, Answer> = (
  service: Remote<Service>,
  id: DocumentId,
) => Promise<Answer | null>;

export interface ModelAnswer<Answer> {
  /** The latest about the active document. It stays while the next is computed. */
  readonly answer: Answer | null;
  /** Whether the text has errors, so that the answer can only be about an earlier version. */
  readonly outOfDate: boolean;
  readonly failure: string | null;
}

interface Reply<Answer> extends Omit<ModelAnswer<Answer>, 'outOfDate'> {
  readonly id: DocumentId;
}

/**
 * Asks about the active document, and again whenever the question changes (so wrap it in
 * `useCallback`) or an edit has settled. A null question asks nothing. One question is under way at
 * a time, and those that were overtaken while waiting are dropped.
 */
export function useModelAnswer<Service extends ModelHolder, Answer>(
  client: ModelClient<Service>,
  question: Question<Service, Answer> | null,
): ModelAnswer<Answer> {
  const id = useStore((state) => state.activeDocumentId);
  const settled = useStore((state) => activeDocument(state)?.analysis?.version);
  const outOfDate = useStore((state) => activeDocument(state)?.analysis?.size === null);
  const [reply, setReply] = useState<Reply<Answer> | null>(null);
  const turn = useRef(Promise.resolve());

  useEffect(() => {
    if (!question || id === null || settled === undefined) return undefined;
    let overtaken = false;
    turn.current = turn.current.then(async () => {
      const document = documentById(useStore.getState(), id);
      if (overtaken || !document) return;
      try {
        const answer = await client.ask(document, (service) => question(service, id));
        setReply({ id, answer, failure: null });
      } catch (error) {
        setReply({ id, answer: null, failure: reasonOf(error) });
      }
    });
    return () => {
      overtaken = true;
    };
  }, [client, question, id, settled]);

  const { answer, failure } = reply?.id === id ? reply : { answer: null, failure: null };
  return { answer, outOfDate, failure };
}
