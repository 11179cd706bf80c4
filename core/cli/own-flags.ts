/** The flags that steer input and output. Those that steer the search are in the option table. */
import { FORMATS, type FormatId } from '../formats/formats';
import type { SolStyle } from '../formats/solutions/sol';
import { splitFlag, type Flag } from '../run/flags';
import { UsageError } from './command';

const FORMAT_NAMES = FORMATS.map(({ id }) => id).join(' or ');

export const OWN_FLAGS: readonly { readonly usage: string; readonly help: string }[] = [
  {
    usage: '-s[=1|2|3]',
    help: 'Print each solution: as value indices (1), value names (2), or variable=value (3).',
  },
  { usage: '-w[=FILE]', help: 'Write the best solution to FILE, or else to the file "sol".' },
  { usage: '-w=1|2|3', help: 'Write it in that style. Goes together with -w=FILE.' },
  {
    usage: '-w=FILE',
    help: 'With decompose: write the decomposition, in the format of the suffix.',
  },
  {
    usage: '-x',
    help: 'Start from the solution in the file "sol", and look only for better ones.',
  },
  { usage: '--format=NAME', help: 'With decompose: print or write it as cov, order, dec or td.' },
  { usage: '--stdin=FORMAT', help: `Read the model from standard input, as ${FORMAT_NAMES}.` },
  {
    usage: '--trace=FILE',
    help: 'Record the run and its search tree in FILE (.mprun), for the app to open.',
  },
  { usage: '--json', help: 'Print one JSON object, and nothing else, on standard output.' },
  { usage: '--help', help: 'Print the commands and flags.' },
  { usage: '--version', help: 'Print the version.' },
];

export const OWN_FLAG_NAMES = OWN_FLAGS.map(({ usage }) => usage.replace(/[[=].*/, ''));

export interface SolutionTarget {
  readonly path: string;
  readonly style: SolStyle;
}

/** Sorts flags into the uses of one, and the rest. */
export function takeFlag(name: string, flags: readonly string[]): [Flag[], string[]] {
  return [
    flags.map(splitFlag).filter((flag) => flag.name === name),
    flags.filter((flag) => splitFlag(flag).name !== name),
  ];
}

/** What the uses of `--stdin` come to. Alone it means wcsp, as in toulbar2. */
export function stdinFormat(uses: readonly Flag[]): FormatId | undefined {
  const flag = uses.at(-1);
  if (!flag || flag.form === 'off') return undefined;
  const name = flag.form === 'value' ? flag.text : 'wcsp';
  const format = FORMATS.find(({ id }) => id === name.toLowerCase());
  if (!format) throw new UsageError(`--stdin=${name}: expected ${FORMAT_NAMES}`);
  return format.id;
}

/** What the uses of `-s` come to. */
export function shownStyle(uses: readonly Flag[]): SolStyle | undefined {
  const flag = uses.at(-1);
  if (!flag || flag.form === 'off') return undefined;
  if (flag.form !== 'value') return 1;
  return flag.text === '0' ? undefined : parseStyle(flag.name, flag.text);
}

/** What the uses of `-w` come to: a number sets the style, and anything else the file. */
export function solutionTarget(uses: readonly Flag[]): SolutionTarget | undefined {
  let target: SolutionTarget | undefined;
  for (const flag of uses) {
    const before = target ?? { path: 'sol', style: 1 };
    if (flag.form !== 'value') target = flag.form === 'off' ? undefined : before;
    else if (flag.text === '') throw new UsageError('-w needs a file name or a style after "="');
    else if (/^\d+$/.test(flag.text)) target = { ...before, style: parseStyle('-w', flag.text) };
    else target = { ...before, path: flag.text };
  }
  return target;
}

/** What the uses of `--trace` come to. */
export function tracePath(uses: readonly Flag[]): string | undefined {
  const flag = uses.at(-1);
  if (!flag || flag.form === 'off') return undefined;
  if (flag.form === 'value' && flag.text !== '') return flag.text;
  throw new UsageError('--trace needs a file name, as in --trace=run.mprun');
}

function parseStyle(name: string, text: string): SolStyle {
  const style = ([1, 2, 3] as const).find((style) => String(style) === text);
  if (!style) throw new UsageError(`${name}=${text}: expected the style 1, 2 or 3`);
  return style;
}
