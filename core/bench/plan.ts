export interface Plan {
  readonly files: readonly string[];
  readonly runs: number;
  /** Given to both solvers. */
  readonly flags: readonly string[];
}

const DEFAULT_RUNS = 3;

/** Reads `FILE… [--runs=N] [-- flags]`. Undefined if the arguments are not of that form. */
export function parsePlan(args: readonly string[]): Plan | undefined {
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  const files: string[] = [];
  let runs = DEFAULT_RUNS;
  for (const argument of args.slice(0, end)) {
    const count = /^--runs=([1-9]\d*)$/.exec(argument)?.[1];
    if (count) runs = Number(count);
    else if (argument.startsWith('-')) return undefined;
    else files.push(argument);
  }
  return files.length > 0 ? { files, runs, flags: args.slice(end + 1) } : undefined;
}
