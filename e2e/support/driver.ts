import type { Page } from '@playwright/test';

/** One launch of the app, on either host. Paths are absolute. */
export interface Driver {
  readonly page: Page;
  /** Each answers the next dialog. With no paths, or null, the user cancels. */
  answerOpenDialog(paths: string[]): Promise<void>;
  answerSaveDialog(path: string | null): Promise<void>;
  chooseMenuItem(labels: string[]): Promise<void>;
  clipboardText(): Promise<string>;
  quit(): Promise<void>;
}

export interface Launch {
  /** Where the app keeps what outlives it. */
  readonly profile: string;
  /** Named on the command line. */
  readonly paths: string[];
  readonly onPageError: (error: Error) => void;
}
