/** What a command needs of its process. */
export interface Terminal {
  /** Writes to standard output, unless that is closed. */
  print(text: string): void;
  /** Writes to standard error. */
  warn(text: string): void;
  /** Whether the reader of standard output has gone, as `head` does. */
  readonly closed: boolean;
  /** All of standard input. */
  read(): Promise<Uint8Array>;
  /** From now on, Ctrl-C and `kill` call `listener` instead of ending the process. */
  onInterrupt(listener: () => void): void;
}

export function joinLines(lines: readonly string[]): string {
  return lines.map((line) => `${line}\n`).join('');
}
