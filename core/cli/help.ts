import { flagReference, type FlagEntry } from './flag-reference';
import { joinLines } from './terminal';

const WIDTH = 80;
const HELP_COLUMN = 18;

const USAGE = `Minplus solves cost function networks: wcsp and cfn files, compressed or not.

Usage
  minplus FILE [flags]            Find an optimal solution.
  minplus check FILE              List the model's errors and warnings.
  minplus eval FILE ASSIGNMENTS   Print the cost of the assignment on each line.
  minplus decompose FILE [flags]  Print a tree decomposition.
  minplus explain FILE [flags]    Say why there is no solution, or none below
                                  -ub. It also takes -x and -timer.
  minplus ide [FILE]              Open the app.

A .order, .cov, .dec or .td file after FILE, or as -O=FILE, gives the
decomposition. A .sol file gives a solution to start from.

Flags are spelt as in toulbar2: -flag, -flag=value, and -flag: to switch off.
`;

const EXIT_STATUS = `Exit status
  0 the run ended, whatever it found   2 wrong usage
  1 the input is invalid               3 Minplus itself failed
`;

export function helpText(): string {
  const sections = flagReference().map(({ title, entries }) =>
    joinLines([title, ...entries.flatMap(entryLines)]),
  );
  return [USAGE, ...sections, EXIT_STATUS].join('\n');
}

function entryLines(entry: FlagEntry): string[] {
  const help = entry.default ? `${entry.help} Default: ${entry.default}.` : entry.help;
  return wrap(help, WIDTH - HELP_COLUMN).map(
    (line, index) => (index === 0 ? `  ${entry.usage}` : '').padEnd(HELP_COLUMN) + line,
  );
}

function wrap(text: string, width: number): string[] {
  return text.match(new RegExp(String.raw`\S.{0,${width - 1}}(?= |$)`, 'g')) ?? [];
}
