import { currentTheme, themeColor } from '../theme/theme';
import { editor } from './monaco';

/** Monaco's names, each with ours. */
const TOKEN_COLORS = {
  '': 'text',
  comment: 'syntax-comment',
  delimiter: 'text-faint',
  keyword: 'syntax-keyword',
  number: 'syntax-number',
  string: 'syntax-string',
  variable: 'syntax-name',
  constant: 'syntax-special',
};

const INTERFACE_COLORS = {
  focusBorder: 'accent',
  foreground: 'text',
  'editor.background': 'background',
  'editor.foreground': 'text',
  'editor.lineHighlightBackground': 'hover',
  'editor.selectionBackground': 'text-selection',
  'editor.inactiveSelectionBackground': 'selected',
  'editor.findMatchBackground': 'text-selection',
  'editor.findMatchBorder': 'accent',
  'editor.findMatchHighlightBackground': 'warning-soft',
  'editor.rangeHighlightBackground': 'hover',
  'editorCursor.foreground': 'accent',
  'editorLineNumber.foreground': 'text-faint',
  'editorLineNumber.activeForeground': 'text',
  'editorIndentGuide.background1': 'grid',
  'editorIndentGuide.activeBackground1': 'border-strong',
  'editorBracketMatch.background': 'selected',
  'editorBracketMatch.border': 'border-strong',
  'editorError.foreground': 'error',
  'editorWarning.foreground': 'warning',
  'editorOverviewRuler.errorForeground': 'error',
  'editorOverviewRuler.warningForeground': 'warning',
  'editorWidget.background': 'raised',
  'editorWidget.border': 'border-strong',
  'input.background': 'field',
  'input.border': 'border-strong',
  'menu.background': 'raised',
  'menu.foreground': 'text',
  'menu.selectionBackground': 'accent-fill',
  'quickInputList.focusBackground': 'accent-fill',
  'scrollbarSlider.background': 'scrollbar',
};

export function applyMonacoTheme(): void {
  editor.defineTheme('minplus', {
    base: currentTheme() === 'dark' ? 'vs-dark' : 'vs',
    inherit: false,
    rules: Object.entries(TOKEN_COLORS).map(([token, color]) => ({
      token,
      foreground: themeColor(color),
    })),
    colors: Object.fromEntries(
      Object.entries(INTERFACE_COLORS).map(([part, color]) => [part, themeColor(color)]),
    ),
  });
  editor.setTheme('minplus');
}
