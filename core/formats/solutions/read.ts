/** Reads .sol files: an assignment on each line, in any of the three styles of `SolStyle`. */
import type { Variable } from '../../model/network';
import type { Diagnostic } from '../diagnostic';
import { MAX_FINDINGS } from '../limits';
import { nearestName } from '../nearest-name';

export interface AssignmentReading {
  /** One for each line that is not blank or a comment, if there are no diagnostics. */
  readonly assignments: readonly Int32Array[];
  /** Errors, one at most for each line. */
  readonly diagnostics: readonly Diagnostic[];
}

interface Extent {
  readonly start: number;
  readonly end: number;
}

/** `value` or `variable=value`, as written: either part may be in double quotes. */
interface Entry extends Extent {
  readonly variable?: string;
  readonly value: string;
}

const WORD = String.raw`"(?:[^"\\]|\\.)*"|[^\s",=]+`;
const ENTRY = new RegExp(String.raw`#.*|(?:(${WORD})\s*=\s*)?(${WORD})|[^\s,]`, 'g');

class Mistake extends Error {
  constructor(
    readonly code: string,
    message: string,
    readonly extent: Extent,
  ) {
    super(message);
  }
}

export function readAssignments(text: string, variables: readonly Variable[]): AssignmentReading {
  const assignments: Int32Array[] = [];
  const diagnostics: Diagnostic[] = [];
  const indices = new Map(variables.map(({ name }, index) => [name, index]));
  for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
    try {
      const entries = splitEntries(line);
      if (entries.length > 0) assignments.push(readAssignment(entries, variables, indices));
    } catch (error) {
      if (!(error instanceof Mistake)) throw error;
      if (diagnostics.push(place(error, index + 1)) === MAX_FINDINGS) break;
    }
  }
  return { assignments, diagnostics };
}

function place({ code, message, extent }: Mistake, line: number): Diagnostic {
  const [column, endColumn] = [extent.start + 1, extent.end + 1];
  return { severity: 'error', line, column, endLine: line, endColumn, code, message };
}

function splitEntries(line: string): Entry[] {
  const entries: Entry[] = [];
  for (const match of line.matchAll(ENTRY)) {
    const [written, variable, value] = match;
    if (written.startsWith('#')) break;
    const extent = { start: match.index, end: match.index + written.length };
    if (!value) throw new Mistake('unexpected-character', `unexpected \`${written}\``, extent);
    entries.push({ variable, value, ...extent });
  }
  return entries;
}

function readAssignment(
  entries: readonly Entry[],
  variables: readonly Variable[],
  indices: ReadonlyMap<string, number>,
): Int32Array {
  const line = { start: entries[0].start, end: entries[entries.length - 1].end };
  if (entries.length !== variables.length && entries[0].variable === undefined) {
    const message = `expected a value for each of ${variables.length} variables, but found ${entries.length}`;
    throw new Mistake('wrong-value-count', message, entries.at(variables.length) ?? line);
  }

  const values = new Int32Array(variables.length).fill(-1);
  for (const [position, entry] of entries.entries()) {
    if ((entry.variable === undefined) !== (entries[0].variable === undefined)) {
      throw new Mistake('mixed-styles', 'name all the variables on a line, or none', entry);
    }
    const index =
      entry.variable === undefined ? position : findVariable(entry.variable, indices, entry);
    if (values[index] >= 0) {
      const message = `variable \`${variables[index].name}\` has a value already`;
      throw new Mistake('repeated-variable', message, entry);
    }
    values[index] = findValue(variables[index], entry);
  }

  const missing = values.indexOf(-1);
  if (missing < 0) return values;
  throw new Mistake('missing-value', `variable \`${variables[missing].name}\` has no value`, line);
}

function findVariable(word: string, indices: ReadonlyMap<string, number>, entry: Entry): number {
  const name = unquote(word, entry);
  const index = indices.get(name);
  if (index !== undefined) return index;
  const message = `no variable \`${name}\`${suggestion(name, indices.keys())}`;
  throw new Mistake('unknown-variable', message, entry);
}

/** A bare number is an index, except after the name of a variable whose values have names. */
function findValue({ name, size, valueNames }: Variable, entry: Entry): number {
  const word = unquote(entry.value, entry);
  const namesOnly = valueNames && (entry.variable !== undefined || word !== entry.value);
  if (!namesOnly && /^\d+$/.test(word) && Number(word) < size) return Number(word);
  if (!namesOnly && (/^\d+$/.test(word) || !valueNames)) {
    const message = `value ${word} is outside the domain of variable \`${name}\` (0 to ${size - 1})`;
    throw new Mistake('value-out-of-range', message, entry);
  }
  const value = valueNames?.indexOf(word) ?? -1;
  if (value >= 0) return value;
  const message = `variable \`${name}\` has no value \`${word}\`${suggestion(word, valueNames ?? [])}`;
  throw new Mistake('unknown-value', message, entry);
}

function unquote(word: string, entry: Entry): string {
  if (!word.startsWith('"')) return word;
  try {
    return String(JSON.parse(word));
  } catch {
    throw new Mistake('bad-string', `${word} is not a valid JSON string`, entry);
  }
}

function suggestion(name: string, candidates: Iterable<string>): string {
  const nearest = nearestName(name, candidates);
  return nearest === undefined ? '' : `; did you mean \`${nearest}\`?`;
}
