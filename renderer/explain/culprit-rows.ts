/** The rows of an answer: its what-ifs, which are easiest to take back, and then its functions. */
import { labelOf, noteOf } from '../analysis/names';
import type { Part } from '../selection/selection';
import type { Glossary, Report } from './inquiry-service';

export interface CulpritRow {
  /** What the row leads to. */
  readonly part: Part;
  readonly name: string;
  readonly scope: string;
  readonly place: string;
}

export function culpritCount(report: Report): number {
  return report.whatIfs.length + functionsOf(report).length;
}

export function culpritAt(report: Report, { names, lines }: Glossary, row: number): CulpritRow {
  const { whatIfs } = report;
  if (row < whatIfs.length) {
    const { variable, text } = whatIfs[row];
    return { part: { kind: 'variable', index: variable }, name: text, scope: '', place: 'what-if' };
  }
  const part: Part = { kind: 'function', index: functionsOf(report)[row - whatIfs.length] };
  const place = `Ln ${lines[part.index]}`;
  return { part, name: labelOf(names, part), scope: noteOf(names, part), place };
}

function functionsOf({ finding }: Report): readonly number[] {
  return finding.status === 'explained' ? finding.functions : [];
}
