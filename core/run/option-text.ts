/** One option's value as text: after the `=` of a flag, or in a field of the run form. */
import type { OptionRow, OptionType, OptionValue } from './option-table';
import { formatOperations, parseOperations } from './restriction-text';

export type ParsedOption =
  | { readonly valid: true; readonly value: OptionValue }
  /** `expected` is a noun phrase, such as "a whole number from 0 to 100". */
  | { readonly valid: false; readonly expected: string };

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** Empty text switches off an option that may be null. */
export function parseOption(row: OptionRow, typed: string): ParsedOption {
  const text = typed.trim();
  if (text === '' && row.off === null) return { valid: true, value: null };
  const value = row.synonyms?.has(text) ? row.synonyms.get(text) : parseValue(row.type, text);
  return value === undefined
    ? { valid: false, expected: describeType(row.type) }
    : { valid: true, value };
}

export function formatOption(value: OptionValue): string {
  return value === null ? '' : String(value);
}

export function describeType(type: OptionType): string {
  switch (type.kind) {
    case 'switch':
      return 'no value';
    case 'choice': {
      const values = type.choices.flatMap(({ value }) => value ?? []);
      return `${values.slice(0, -1).join(', ')} or ${values.at(-1)}`;
    }
    case 'integer':
    case 'number': {
      const noun = type.kind === 'integer' ? 'a whole number' : 'a number';
      return type.max === undefined
        ? `${noun}, ${type.min} or more`
        : `${noun} from ${type.min} to ${type.max}`;
    }
    case 'cost':
      return type.signed ? 'a cost, such as 12 or -4.5' : 'a cost, 0 or more';
    case 'operations':
      return 'operations such as ",0=1,3#2": each a variable index, one of = # < >, and a value index';
  }
}

function parseValue(type: OptionType, text: string): OptionValue | undefined {
  if (type.kind === 'operations') {
    const operations = parseOperations(text);
    return operations ? formatOperations(operations) : undefined;
  }
  if (!DECIMAL.test(text)) return undefined;
  const number = Number(text) + 0; // Adding zero turns -0 into 0.
  switch (type.kind) {
    case 'switch':
      return undefined;
    case 'choice':
      return type.choices.some(({ value }) => value === number) ? number : undefined;
    case 'integer':
    case 'number': {
      const fits = type.kind === 'integer' ? Number.isInteger(number) : Number.isFinite(number);
      return fits && number >= type.min && number <= (type.max ?? Infinity) ? number : undefined;
    }
    case 'cost':
      return type.signed || number >= 0 ? text : undefined;
  }
}
