/** Options as toulbar2 spells them: `-flag`, `-flag=value`, and `-flag:` to switch off. */
import { nearestName } from '../formats/nearest-name';
import { holdsAlready, MISSING_FLAGS } from './missing-flags';
import {
  OPTION_TABLE,
  SHORTHANDS,
  withOption,
  type OptionRow,
  type OptionValue,
} from './option-table';
import { describeType, formatOption, parseOption } from './option-text';
import { DEFAULT_OPTIONS, type SolveOptions } from './options';

/** A flag that cannot be honoured. The message is for the user. */
export class FlagError extends Error {}

export type Flag = { readonly name: string } & (
  { readonly form: 'bare' | 'off' } | { readonly form: 'value'; readonly text: string }
);

export function splitFlag(argument: string): Flag {
  const equals = argument.indexOf('=');
  if (equals >= 0) {
    return { name: argument.slice(0, equals), form: 'value', text: argument.slice(equals + 1) };
  }
  return argument.endsWith(':')
    ? { name: argument.slice(0, -1), form: 'off' }
    : { name: argument, form: 'bare' };
}

/**
 * Of two flags for one option the later wins. Throws a `FlagError` rather than ignore any.
 *
 * @param callersFlags What the caller handles itself, to suggest for a misspelt flag.
 */
export function parseFlags(
  flags: readonly string[],
  callersFlags: readonly string[] = [],
): SolveOptions {
  let options = DEFAULT_OPTIONS;
  for (const argument of flags.flatMap(expandShorthand)) {
    const flag = splitFlag(argument);
    const row = OPTION_TABLE.find((row) => spellings(row).includes(flag.name));
    const feature = MISSING_FLAGS.get(flag.name);
    if (row) options = withOption(options, row, flagValue(row, flag));
    else if (feature === undefined) throw unknownFlag(flag.name, callersFlags);
    else if (!holdsAlready(argument)) {
      throw new FlagError(`${argument} is not implemented yet (${feature})`);
    }
  }
  return options;
}

/** The flags for those options that differ from the defaults. */
export function formatFlags(options: SolveOptions): string[] {
  return OPTION_TABLE.filter((row) => options[row.key] !== row.default).map((row) => {
    const value = options[row.key];
    if (value === row.off) return `${row.flag}:`;
    return value === true ? row.flag : `${row.flag}=${formatOption(value)}`;
  });
}

/** The command that makes the same run, for a POSIX shell. */
export function commandLine(fileName: string, options: SolveOptions): string {
  const path = fileName.startsWith('-') ? `./${fileName}` : fileName;
  return ['minplus', path, ...formatFlags(options)].map(quoteForShell).join(' ');
}

function quoteForShell(word: string): string {
  return /^[\p{L}\p{N}_@%+=:,./-]+$/u.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

function spellings(row: Pick<OptionRow, 'flag' | 'aliases'>): string[] {
  return [row.flag, ...(row.aliases ?? [])];
}

function expandShorthand(argument: string): readonly string[] {
  const { name, form } = splitFlag(argument);
  const shorthand = SHORTHANDS.find((shorthand) => spellings(shorthand).includes(name));
  if (!shorthand) return [argument];
  if (form !== 'bare') throw new FlagError(`${name} takes no value and cannot be switched off`);
  return shorthand.standsFor;
}

function flagValue(row: OptionRow, flag: Flag): OptionValue {
  const { name } = flag;
  if (flag.form === 'off') {
    if (row.off === undefined) throw new FlagError(`${name} cannot be switched off`);
    return row.off;
  }
  if (flag.form === 'bare' && row.bare !== undefined) return row.bare;
  if (row.type.kind === 'switch') {
    throw new FlagError(`${name} takes no value: ${name} switches it on, and ${name}: off`);
  }
  if (flag.form !== 'value' || flag.text.trim() === '') {
    throw new FlagError(`${name} needs a value after "=": ${describeType(row.type)}`);
  }
  const parsed = parseOption(row, flag.text);
  if (!parsed.valid) throw new FlagError(`${name}=${flag.text}: expected ${parsed.expected}`);
  return parsed.value;
}

function unknownFlag(name: string, callersFlags: readonly string[]): FlagError {
  const working = [...OPTION_TABLE, ...SHORTHANDS].flatMap(spellings).concat(callersFlags);
  const nearest = nearestFlag(name, working) ?? nearestFlag(name, [...MISSING_FLAGS.keys()]);
  return new FlagError(`unknown flag ${name}${nearest ? `; did you mean ${nearest}?` : ''}`);
}

/** Besides slips of a key, it sees through a wrong number of dashes and a forgotten `=`. */
function nearestFlag(name: string, known: readonly string[]): string | undefined {
  const byWord = new Map(known.map((flag) => [flag.replace(/^-+/, ''), flag]));
  const word = name.replace(/^-+/, '');
  const [, stem = '', value = ''] = /^([a-z]+)(-?[\d.]+)$/i.exec(word) ?? [];
  if (byWord.has(stem)) return `${byWord.get(stem)}=${value}`;
  const longestPrefix = [...byWord.keys()]
    .filter((prefix) => prefix.length > 2 && word.startsWith(prefix))
    .sort((first, second) => second.length - first.length)
    .at(0);
  return byWord.get(nearestName(word, byWord.keys()) ?? longestPrefix ?? '');
}
