import type { DocumentId } from '../documents/document';
import { activeDocument, documentById, type DocumentsSlice } from '../documents/documents-slice';
import { reasonOf } from '../notices/reason';
import { activeRun, isActiveRunStale, type RunSlice } from '../run/run-slice';
import type { SelectionSlice } from '../selection/selection-slice';
import type { Slice } from '../store/slice';
import type { LayoutSlice } from '../workbench/layout-slice';
import { inquireInWorker } from './inquire-in-worker';
import { cancelled, groupOf, premisesOf, type Inquiry, type WhyQuestion } from './inquiry';

export interface ExplainSlice {
  /** The latest why question about each open document. */
  readonly inquiries: ReadonlyMap<DocumentId, Inquiry>;
  /** In seconds. */
  readonly inquiryTimeLimit: number | null;
  readonly setInquiryTimeLimit: (seconds: number | null) => void;
  /** About the active document, in place of the last question. */
  readonly askWhy: (question: WhyQuestion) => Promise<void>;
  readonly cancelInquiry: (id: DocumentId) => void;
  /** Selects the answer's functions, unless the text has changed since. */
  readonly markAnswer: (id: DocumentId) => void;
  /** To be called when the document closes. */
  readonly discardInquiry: (id: DocumentId) => void;
}

type Needs = DocumentsSlice & LayoutSlice & RunSlice & SelectionSlice;

export const createExplainSlice: Slice<ExplainSlice, Needs> = (set, get) => {
  const searches = new Map<DocumentId, AbortController>();

  function put(id: DocumentId, inquiry: Inquiry): void {
    set({ inquiries: new Map(get().inquiries).set(id, inquiry) });
  }

  function abort(id: DocumentId): void {
    searches.get(id)?.abort();
    searches.delete(id);
  }

  return {
    inquiries: new Map(),
    inquiryTimeLimit: 30,

    setInquiryTimeLimit: (inquiryTimeLimit) => set({ inquiryTimeLimit }),

    async askWhy(question) {
      const state = get();
      const document = activeDocument(state);
      const premises = activePremises(state, question);
      if (!document || !premises) return;
      const { id, name: fileName, version } = document;
      const timeLimit = state.inquiryTimeLimit;
      const search = new AbortController();
      abort(id);
      searches.set(id, search);
      put(id, { question, version, timeLimit, searching: true, failure: null });
      state.revealSideView('debug');

      function change(news: Partial<Inquiry>): void {
        const inquiry = get().inquiries.get(id);
        if (inquiry && !search.signal.aborted) put(id, { ...inquiry, ...news });
      }
      try {
        const bytes = await state.documentBytes(id);
        const options = { ...premises, timeLimit };
        await inquireInWorker({ fileName, bytes, options }, change, search.signal);
        change({ searching: false });
        if (!search.signal.aborted) state.markAnswer(id);
      } catch (error) {
        change({ searching: false, failure: reasonOf(error) });
      }
    },

    cancelInquiry(id) {
      const inquiry = get().inquiries.get(id);
      if (!inquiry?.searching) return;
      abort(id);
      put(id, cancelled(inquiry));
      get().markAnswer(id);
    },

    markAnswer(id) {
      const inquiry = get().inquiries.get(id);
      const selection = inquiry && groupOf(inquiry);
      if (!selection || documentById(get(), id)?.version !== inquiry.version) return;
      get().setSelected(id, { selection, version: inquiry.version, origin: 'explanation' });
    },

    discardInquiry(id) {
      abort(id);
      const inquiries = new Map(get().inquiries);
      inquiries.delete(id);
      set({ inquiries });
    },
  };
};

/** Null if the question cannot be asked about the active document. */
export function activePremises(state: Needs, question: WhyQuestion): ReturnType<typeof premisesOf> {
  if (!activeDocument(state)?.analysis?.size) return null;
  const run = isActiveRunStale(state) ? undefined : activeRun(state);
  return premisesOf(question, run, state.runOptions);
}
