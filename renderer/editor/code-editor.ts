/** The one Monaco editor, kept in step with the store. */
import { flushSync } from 'react-dom';
import type { SourceRange } from '../../core/formats/diagnostic';
import { formatOf } from '../../core/formats/formats';
import type { DocumentId, ModelDocument } from '../documents/document';
import { activeDocument, documentById } from '../documents/documents-slice';
import { useStore } from '../store/store';
import { onThemeChange, themeValue } from '../theme/theme';
import { showBreakpoints } from './breakpoint-gutter';
import { REVEAL, selectUnderCursor } from './cursor-selects';
import { formatPosition } from './editor-slice';
import { registerLanguages } from './languages';
import { showDiagnostics } from './markers';
import { editor, Selection, SelectionDirection } from './monaco';
import { MonacoBuffer } from './monaco-buffer';
import { applyMonacoTheme } from './monaco-theme';
import { toMonacoRange } from './ranges';
import { colorTokensByRole } from './role-colors';
import { markSelection } from './selection-marks';

const OPTIONS: editor.IStandaloneEditorConstructionOptions = {
  model: null,
  automaticLayout: true,
  fontSize: 13,
  lineHeight: 20,
  padding: { top: 8, bottom: 8 },
  tabSize: 2,
  glyphMargin: true,
  lineNumbersMinChars: 3,
  minimap: { enabled: false },
  scrollBeyondLastLine: false,
  scrollbar: { useShadows: false, verticalScrollbarSize: 12, horizontalScrollbarSize: 10 },
  overviewRulerBorder: false,
  bracketPairColorization: { enabled: false },
  fixedOverflowWidgets: true,
  selectionHighlight: false,
  readOnlyMessage: { value: 'This is a read-only excerpt of a large model.' },
};

/** Folding and matching brackets take time for each line, and only cfn has any use for them. */
function structureOptions(hasBrackets: boolean): editor.IEditorOptions {
  return hasBrackets
    ? { folding: true, matchBrackets: 'near', lineDecorationsWidth: 6 }
    : { folding: false, matchBrackets: 'never', lineDecorationsWidth: 22 };
}

export class CodeEditor {
  private readonly element = document.createElement('div');
  private readonly view: editor.IStandaloneCodeEditor;
  private readonly viewStates = new Map<DocumentId, editor.ICodeEditorViewState | null>();
  private shown: ModelDocument | undefined;

  constructor() {
    registerLanguages();
    applyMonacoTheme();
    onThemeChange(applyMonacoTheme);
    this.view = editor.create(this.element, { ...OPTIONS, fontFamily: themeValue('--font-mono') });
    this.view.onDidChangeCursorPosition(() => this.reportCursor());
    colorTokensByRole(this.view);
    selectUnderCursor(this.view);
    markSelection(this.view);
    showBreakpoints(this.view);
    this.show(activeDocument(useStore.getState()));
    useStore.subscribe((state, previous) => {
      this.show(activeDocument(state));
      if (state.revealedRange && state.revealedRange !== previous.revealedRange) {
        this.reveal(state.revealedRange);
      }
    });
  }

  attachTo(frame: HTMLElement | null): void {
    frame?.append(this.element);
    this.view.layout();
  }

  focus(): void {
    this.view.focus();
  }

  /** Takes the focus, even from behind maximised pictures. */
  bringForward(): void {
    const { maximised, setMaximised } = useStore.getState();
    if (maximised) flushSync(() => setMaximised(false));
    this.focus();
  }

  hasFocus(): boolean {
    return this.view.hasTextFocus();
  }

  /** Runs one of Monaco's own actions, such as `undo`. */
  trigger(action: string): void {
    this.bringForward();
    this.view.trigger('command', action, null);
  }

  private show(next: ModelDocument | undefined): void {
    const previous = this.shown;
    if (next === previous) return;
    this.shown = next;
    const model = next?.buffer instanceof MonacoBuffer ? next.buffer.model : null;
    const switched = model !== this.view.getModel();
    if (switched) this.switchModel(previous, next, model);
    if (!next || !model) return;

    if (switched || next.name !== previous?.name) {
      editor.setModelLanguage(model, formatOf(next.name) ?? 'plaintext');
      this.view.updateOptions({
        ...structureOptions(formatOf(next.name) === 'cfn'),
        readOnly: next.excerptOf !== null,
        ariaLabel: `Text of ${next.name}`,
      });
    }
    // The markers of an earlier version have moved with the edits, and its ranges have not.
    if (
      next.analysis?.version === next.version &&
      (switched || next.analysis !== previous?.analysis)
    ) {
      showDiagnostics(
        model,
        next.analysis.diagnostics.filter((range) => this.holds(range)),
      );
    }
  }

  private switchModel(
    from: ModelDocument | undefined,
    to: ModelDocument | undefined,
    model: editor.ITextModel | null,
  ): void {
    const hadFocus = this.hasFocus();
    if (from && documentById(useStore.getState(), from.id))
      this.viewStates.set(from.id, this.view.saveViewState());
    else if (from) this.viewStates.delete(from.id);
    this.view.setModel(model);
    if (to) this.view.restoreViewState(this.viewStates.get(to.id) ?? null);
    if (hadFocus) this.focus();
    this.reportCursor();
  }

  /** Whether the range starts within the text shown, which it may not in an excerpt. */
  private holds({ line, column }: SourceRange): boolean {
    if (!this.shown?.excerptOf) return true;
    const text = this.view.getModel()?.getFullModelRange();
    return text?.containsPosition({ lineNumber: line, column }) ?? false;
  }

  private reveal(range: SourceRange): void {
    if (!this.holds(range)) {
      useStore
        .getState()
        .notify('info', `${formatPosition(range)} is past the end of this excerpt.`);
      return;
    }
    const target = toMonacoRange(range);
    // Selected backwards, so that the cursor is where the range is said to be.
    this.view.setSelection(Selection.fromRange(target, SelectionDirection.RTL), REVEAL);
    this.view.revealRangeInCenterIfOutsideViewport(target.collapseToStart());
    this.bringForward();
  }

  private reportCursor(): void {
    const position = this.view.getPosition();
    if (position)
      useStore.getState().setCursor({ line: position.lineNumber, column: position.column });
  }
}
