import { main } from '../cli/main';

interface Surroundings {
  readonly stdin?: string;
  /** Presses Ctrl-C when standard output first shows this. */
  readonly interruptAt?: string;
  /** Closes standard output when it first shows this. */
  readonly closeAt?: string;
}

/** Runs the command line in this process. */
export async function runMinplus(
  args: readonly string[],
  { stdin = '', interruptAt, closeAt }: Surroundings = {},
): Promise<{ status: number; stdout: string; stderr: string }> {
  let stdout = '';
  let stderr = '';
  let interrupt: (() => void) | undefined;
  const status = await main(args, {
    get closed() {
      return closeAt !== undefined && stdout.includes(closeAt);
    },
    print(text) {
      if (!this.closed) stdout += text;
      if (interruptAt !== undefined && text.includes(interruptAt)) interrupt?.();
    },
    warn: (text) => (stderr += text),
    read: () => Promise.resolve(new TextEncoder().encode(stdin)),
    onInterrupt: (listener) => (interrupt = listener),
  });
  return { status, stdout, stderr };
}
