import type { Diagnostic } from '../../core/formats/diagnostic';
import { editor, MarkerSeverity } from './monaco';
import { toMonacoRange } from './ranges';

const SEVERITIES = { error: MarkerSeverity.Error, warning: MarkerSeverity.Warning };

/** Draws the squiggles. Monaco shows a marker's message as plain text. */
export function showDiagnostics(
  model: editor.ITextModel,
  diagnostics: readonly Diagnostic[],
): void {
  const markers = diagnostics.map((diagnostic) => ({
    ...toMonacoRange(diagnostic),
    severity: SEVERITIES[diagnostic.severity],
    code: diagnostic.code,
    message: diagnostic.message,
  }));
  editor.setModelMarkers(model, 'minplus', markers);
}
