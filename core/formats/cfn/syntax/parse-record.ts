import { nearestName } from '../../nearest-name';
import { excerpt, quote, suggestion } from '../wording';
import type { Word } from './outline';
import { skipValue } from './parse-list';
import type { Group, Parser } from './parser';

/** A group of fields: the model, its problem, or a function. */
export interface RecordShape<Field extends string> {
  /** In toulbar2's order. */
  readonly fields: readonly Field[];
  /** Whether the record gives its values without labels. */
  readonly positional: boolean;
  /** The field that the current token would be the value of, if it has no label. */
  unlabelled(seen: readonly Field[]): Field | undefined;
  /** A field that must still come. */
  missing(seen: readonly Field[]): Field | undefined;
  /** Whether the current token begins what comes after the record. */
  isOver(seen: readonly Field[]): boolean;
  parseValue(field: Field): void;
}

/** Reads fields in any order, up to the group's closer, and tells whether none is missing. */
export function parseRecord<Field extends string>(
  parser: Parser,
  group: Group,
  shape: RecordShape<Field>,
): boolean {
  const { report } = parser;
  const faultsBefore = parser.faults.count;
  const seen: Field[] = [];
  while (!parser.at('end')) {
    if (parser.at('close')) {
      if (!closesEarly(parser, shape, seen)) break;
      parser.dropCloser(group);
      continue;
    }
    if (shape.isOver(seen)) break;
    const label = parser.token;
    const field = parseLabel(parser, group, shape, seen);
    if (field === undefined) continue;
    if (seen.includes(field)) {
      parser.faults.error(label, 'duplicate-field', `${group.subject()} already has \`${field}\``);
      if (parser.isOneOf(shape.fields) || parser.at('close')) continue;
    } else if (seen.some((other) => shape.fields.indexOf(other) > shape.fields.indexOf(field))) {
      report.portability(label, 'order');
    }
    if (!seen.includes(field)) seen.push(field);
    shape.parseValue(field);
  }

  const missing = shape.missing(seen);
  if (missing && parser.at('close') && !group.assumed && parser.faults.count === faultsBefore) {
    const opener = { start: group.start, end: group.start + 1 };
    parser.faults.error(opener, 'missing-field', `${group.subject()} has no \`${missing}\``);
  }
  return missing === undefined;
}

/** The value of a field that takes one word. */
export function parseWordValue(parser: Parser, field: string, what: string): Word | undefined {
  if (parser.at('word') && !parser.isLabel()) return parser.takeWord();
  const message = `\`${field}\` needs ${what}, but is followed by ${parser.found}`;
  parser.faults.error(parser.previous, 'missing-value', message);
  if (parser.at('open')) skipValue(parser, () => `\`${field}\``);
  if (parser.at('end')) parser.markResumed();
  return undefined;
}

function closesEarly<Field extends string>(
  parser: Parser,
  shape: RecordShape<Field>,
  seen: readonly Field[],
): boolean {
  if (shape.missing(seen) === undefined) return false;
  return parser.isOneOf(shape.fields, 1) && !parser.isOneOf(seen, 1);
}

/** Takes the next label and returns its field, or else skips at least one token. */
function parseLabel<Field extends string>(
  parser: Parser,
  group: Group,
  shape: RecordShape<Field>,
  seen: readonly Field[],
): Field | undefined {
  const { report, token } = parser;
  const exact = shape.fields.find((field) => field === token.text);
  if (shape.positional && (exact === undefined || parser.peek(1).kind !== 'open')) {
    const field = parser.isLabel() ? undefined : shape.unlabelled(seen);
    if (field !== undefined && (exact === undefined || field === 'name')) return field;
  }
  if (exact !== undefined) {
    if (shape.positional) report.portability(token, 'labels');
    parser.take();
    return exact;
  }

  const unseen = shape.fields.filter((field) => !seen.includes(field));
  const nearest = parser.at('word') ? nearestName(token.text, unseen) : undefined;
  if (nearest !== undefined || parser.isLabel()) {
    const hint = suggestion(token.text, unseen, `; its fields are ${excerpt(shape.fields)}`);
    const message = `${group.subject()} has no field ${quote(token.text)}${hint}`;
    parser.faults.error(parser.take(), 'unknown-field', message);
    if (nearest === undefined && !parser.at('close') && !parser.isOneOf(unseen)) {
      skipValue(parser, () => quote(token.text));
    }
    return unseen.find((field) => field === nearest);
  }

  const field = parser.at('open') ? shape.unlabelled(seen) : undefined;
  if (field !== undefined && !parser.isOneOf(shape.fields, 1)) {
    parser.faults.error(
      token,
      'missing-label',
      `expected \`${field}\` before this ${parser.found}`,
    );
    return field;
  }
  parser.faults.error(
    token,
    'unexpected-token',
    `unexpected ${parser.found} in ${group.subject()}`,
  );
  skipToField(parser, group, shape, seen);
  return undefined;
}

function skipToField<Field extends string>(
  parser: Parser,
  group: Group,
  shape: RecordShape<Field>,
  seen: readonly Field[],
): void {
  let depth = 0;
  do {
    if (parser.at('close')) {
      if (depth === 0 && parser.token.text === group.closer) break;
      depth = Math.max(0, depth - 1);
    }
    if (parser.take().kind === 'open') depth++;
  } while (!parser.at('end') && !parser.isOneOf(shape.fields) && !shape.isOver(seen));
  parser.markResumed();
}
