/** Undo, Redo and Select All act on the text that has the focus. */
import { codeEditor } from './current-editor';

const TEXT_FIELDS = 'textarea, input:not([type=checkbox], [type=radio], [type=range])';

/** Through `execCommand`, since macOS gives a field these keys only by way of the Edit menu. */
function runInField(action: string): boolean {
  const inField = document.activeElement?.matches(TEXT_FIELDS) === true && !codeEditor().hasFocus();
  if (inField) document.execCommand(action);
  return inField;
}

/** In the focused text field, or else in the model. */
export function stepHistory(action: 'undo' | 'redo'): void {
  if (!runInField(action)) codeEditor().trigger(action);
}

/** A view that has the focus keeps it. Of the views, only a log has text to select. */
export function selectAll(): void {
  if (runInField('selectAll')) return;
  const focused = document.activeElement;
  if (focused?.matches('[role=log]')) getSelection()?.selectAllChildren(focused);
  else if (codeEditor().hasFocus() || !focused?.closest('section'))
    codeEditor().trigger('editor.action.selectAll');
}
