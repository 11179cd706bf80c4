// Shapes by which the parser knows where it is when a bracket is missing or extra.
import type { Cursor } from './cursor';
import { FUNCTION_FIELDS, SECTIONS } from './outline';

/** The label of a section, as opposed to a variable or function that has the same name. */
export function atSection(cursor: Cursor): boolean {
  if (!cursor.isOneOf(SECTIONS) || cursor.peek(1).kind !== 'open') return false;
  if (cursor.isOneOf(FUNCTION_FIELDS, 2)) return false;
  switch (cursor.token.text) {
    case 'problem':
      return cursor.isOneOf(['mustbe'], 2) || cursor.isOneOf(['mustbe'], 4);
    case 'functions':
      return cursor.peek(2).kind !== 'word' || cursor.peek(3).kind === 'open';
    default:
      return cursor.isLabel(2);
  }
}

/** A function with labelled fields, named or not, that begins `distance` tokens ahead. */
export function atFunction(cursor: Cursor, distance = 0): boolean {
  const opener = cursor.peek(distance).kind === 'word' ? distance + 1 : distance;
  return (
    cursor.peek(opener).kind === 'open' &&
    cursor.isOneOf(FUNCTION_FIELDS, opener + 1) &&
    (cursor.isLabel(opener + 1) || cursor.peek(opener + 2).kind === 'open')
  );
}
