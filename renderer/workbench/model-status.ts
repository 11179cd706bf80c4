import type { Diagnostic, Severity } from '../../core/formats/diagnostic';
import { formatOf } from '../../core/formats/formats';
import type { ModelDocument } from '../documents/document';
import { countOf } from '../run/figures';

/** Such as `cfn · 100 variables · 1 222 functions`. */
export function describeModel({
  name,
  analysis,
}: Pick<ModelDocument, 'name' | 'analysis'>): string {
  const format = formatOf(name) ?? 'unknown format';
  if (!analysis) return `${format} · checking…`;
  if (!analysis.size) return format;
  const { variables, functions } = analysis.size;
  return [format, countOf(variables, 'variable'), countOf(functions, 'function')].join(' · ');
}

export function describeProblems(
  diagnostics: readonly Diagnostic[],
  severity: Severity,
): string | null {
  const count = diagnostics.filter((diagnostic) => diagnostic.severity === severity).length;
  return count === 0 ? null : countOf(count, severity);
}
