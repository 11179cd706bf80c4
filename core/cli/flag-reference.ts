/** Every flag in words, for `--help` and the manual. */
import {
  MODEL_GROUP,
  OPTION_GROUPS,
  OPTION_TABLE,
  SHORTHANDS,
  type OptionRow,
} from '../run/option-table';
import { OWN_FLAGS } from './own-flags';

export interface FlagEntry {
  readonly usage: string;
  readonly help: string;
  readonly default?: string;
}

export interface FlagSection {
  readonly title: string;
  readonly entries: readonly FlagEntry[];
}

const VALUE_WORDS = { choice: 'N', integer: 'N', number: 'X', cost: 'COST', operations: 'LIST' };

export function flagReference(): FlagSection[] {
  const searchSections = [...OPTION_GROUPS, MODEL_GROUP].map((title) => ({
    title,
    entries: [
      ...OPTION_TABLE.filter(({ group }) => group === title).map(describeOption),
      ...SHORTHANDS.filter(({ group }) => group === title).map((shorthand) => ({
        usage: shorthand.flag,
        help: `${shorthand.help} Short for ${shorthand.standsFor.join(' ')}.${also(shorthand.aliases)}`,
      })),
    ],
  }));
  return [{ title: 'Input and output', entries: OWN_FLAGS }, ...searchSections];
}

function describeOption(row: OptionRow): FlagEntry {
  return {
    usage: row.flag + valueSyntax(row),
    help: row.help + listChoices(row) + also(row.aliases),
    default: describeDefault(row),
  };
}

function valueSyntax({ type, bare }: OptionRow): string {
  if (type.kind === 'switch') return '';
  return bare === undefined ? `=${VALUE_WORDS[type.kind]}` : `[=${VALUE_WORDS[type.kind]}]`;
}

function listChoices({ type }: OptionRow): string {
  if (type.kind !== 'choice') return '';
  const choices = type.choices.flatMap(({ value, label }) =>
    value === null ? [] : `${value}: ${label}.`,
  );
  return ` ${choices.join(' ')}`;
}

function also(aliases: readonly string[] = []): string {
  return aliases.length === 0 ? '' : ` Also spelt ${aliases.join(', ')}.`;
}

function describeDefault(row: OptionRow): string | undefined {
  if (typeof row.default === 'boolean') return row.default ? 'on' : 'off';
  return row.default === null ? undefined : String(row.default);
}
