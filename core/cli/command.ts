import type { Terminal } from './terminal';

export const EXIT = { done: 0, invalid: 1, usage: 2, failed: 3 } as const;

/** The command line, less the command's name. */
export interface Invocation {
  readonly operands: readonly string[];
  /** All but `--json`. */
  readonly flags: readonly string[];
  readonly json: boolean;
}

/** Resolves to the exit status. */
export type Command = (invocation: Invocation, terminal: Terminal) => Promise<number>;

/** The command line asks for something that cannot be done. The message is for the user. */
export class UsageError extends Error {}
