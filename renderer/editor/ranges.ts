import type { SourceRange } from '../../core/formats/diagnostic';
import { Range } from './monaco';

export function toMonacoRange({ line, column, endLine, endColumn }: SourceRange): Range {
  return new Range(line, column, endLine, endColumn);
}
