import type { Tone } from '../controls/ToneIcon';
import type { Slice } from '../store/slice';

export interface Notice {
  readonly id: number;
  readonly tone: Tone;
  readonly message: string;
}

export interface Question<Answer extends string = string> {
  readonly title: string;
  readonly detail: string;
  /** Button labels, the default first. */
  readonly answers: readonly Answer[];
}

interface OpenQuestion extends Question {
  readonly answer: (answer: string | null) => void;
}

export interface NoticesSlice {
  readonly notices: readonly Notice[];
  /** The first is on screen. */
  readonly questions: readonly OpenQuestion[];
  /** Shows a toast. Errors and warnings stay until they are dismissed. */
  readonly notify: (tone: Tone, message: string) => void;
  readonly dismissNotice: (id: number) => void;
  /** Shows a modal dialog. Resolves to null if the user cancels. */
  readonly ask: <Answer extends string>(question: Question<Answer>) => Promise<Answer | null>;
}

const NOTICE_MS = 4000;
const MAX_NOTICES = 4;

export const createNoticesSlice: Slice<NoticesSlice> = (set, get) => {
  let nextId = 0;
  return {
    notices: [],
    questions: [],

    notify(tone, message) {
      const id = nextId++;
      const others = get().notices.filter((notice) => notice.message !== message);
      set({ notices: [...others, { id, tone, message }].slice(-MAX_NOTICES) });
      if (tone === 'info' || tone === 'success') setTimeout(get().dismissNotice, NOTICE_MS, id);
    },

    dismissNotice: (id) => set({ notices: get().notices.filter((notice) => notice.id !== id) }),

    ask: (question) =>
      new Promise((resolve) => {
        const open: OpenQuestion = {
          ...question,
          answer(given) {
            set({ questions: get().questions.filter((other) => other !== open) });
            resolve(question.answers.find((answer) => answer === given) ?? null);
          },
        };
        set({ questions: [...get().questions, open] });
      }),
  };
};
