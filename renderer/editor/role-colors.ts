/**
 * Colours the wcsp tokens near the viewport by their role. Decorations move with the text, so the
 * old colours hold until the worker sends new ones.
 */
import { formatOf } from '../../core/formats/formats';
import { TOKEN_ROLES } from '../../core/language/token-roles';
import { models } from '../analysis/current-models';
import { settleDelayMs, type ModelDocument } from '../documents/document';
import { activeDocument } from '../documents/documents-slice';
import { DeferredJob } from '../store/deferred-job';
import { useStore } from '../store/store';
import { editor, Range } from './monaco';
import './role-colors.css';

const MARGIN_LINES = 40;
/** Monaco takes half a second over a line with thousands of colours, such as the domain sizes. */
const MARGIN_COLUMNS = 100;
const MAX_TOKENS = 3000;
const FIELDS = 4;

/** The hover says in words what the colour says. */
const ROLE_OPTIONS = TOKEN_ROLES.map((role): editor.IModelDecorationOptions => ({
  inlineClassName: `role-${role}`,
  hoverMessage: { value: `Role: ${role.replace('-', ' ')}` },
}));

export function colorTokensByRole(view: editor.IStandaloneCodeEditor): void {
  const decorations = view.createDecorationsCollection();

  async function recolor(): Promise<void> {
    const document = activeDocument(useStore.getState());
    const visible = view.getVisibleRanges();
    if (!document || visible.length === 0 || formatOf(document.name) !== 'wcsp') {
      decorations.clear();
      return;
    }
    const first = visible[0].startLineNumber;
    const last = visible[visible.length - 1].endLineNumber;
    const font: unknown = view.getOption(editor.EditorOption.fontInfo);
    const spaceWidth = font instanceof editor.FontInfo ? font.spaceWidth : 1;
    const column = view.getScrollLeft() / spaceWidth - MARGIN_COLUMNS;
    const endColumn = column + view.getLayoutInfo().contentWidth / spaceWidth + 2 * MARGIN_COLUMNS;
    const ask = (line: number, endLine: number): Promise<Uint32Array> =>
      models.ask(document, (service) =>
        service.tokenRoles(document.id, { line, column, endLine, endColumn }, MAX_TOKENS),
      );

    let roles = await ask(Math.max(1, first - MARGIN_LINES), last + MARGIN_LINES);
    // Long lines in the margin must not use up the tokens of those on screen.
    if (roles.length === MAX_TOKENS * FIELDS && isShown(document)) roles = await ask(first, last);
    if (isShown(document)) decorations.set(toDecorations(roles));
  }

  // If the worker fails, the colours stay as they are, and the analysis reports it.
  const job = new DeferredJob(recolor, () => undefined);
  view.onDidScrollChange(() => job.request(0));
  view.onDidLayoutChange(() => job.request(0));
  view.onDidChangeModel(() => job.request(0));
  view.onDidChangeModelLanguage(() => job.request(0));
  view.onDidChangeModelContent(() => {
    const document = activeDocument(useStore.getState());
    if (document) job.postpone(settleDelayMs(document.buffer, 0));
  });
}

function isShown({ id, version }: ModelDocument): boolean {
  const active = activeDocument(useStore.getState());
  return active?.id === id && active.version === version;
}

function toDecorations(roles: Uint32Array): editor.IModelDeltaDecoration[] {
  const decorations: editor.IModelDeltaDecoration[] = [];
  for (let index = 0; index < roles.length; index += FIELDS) {
    const [line, column, length, role] = roles.subarray(index, index + FIELDS);
    decorations.push({
      range: new Range(line, column, line, column + length),
      options: ROLE_OPTIONS[role],
    });
  }
  return decorations;
}
