/** Draws breakpoints in the gutter, where a click sets or removes one. */
import { models } from '../analysis/current-models';
import { activeBreakpoints } from '../debugger/breakpoints-slice';
import type { Place } from '../debugger/places';
import { toggleOnLine } from '../debugger/toggling';
import { activeDocument } from '../documents/documents-slice';
import { attempt } from '../notices/attempt';
import { DeferredJob } from '../store/deferred-job';
import { useStore } from '../store/store';
import './breakpoint-gutter.css';
import { editor, Range } from './monaco';

export function showBreakpoints(view: editor.IStandaloneCodeEditor): void {
  const marks = view.createDecorationsCollection();
  const hint = view.createDecorationsCollection();

  async function mark(): Promise<void> {
    const document = activeDocument(useStore.getState());
    const { parts } = activeBreakpoints(useStore.getState());
    if (!document || parts.length === 0) {
      marks.clear();
      return;
    }
    const placed = await models.ask(document, (service) => service.place(document.id, parts));
    const now = activeDocument(useStore.getState());
    // The marks of an earlier version have moved with the edits, and its places have not.
    if (now?.id !== document.id || placed?.version !== now.version) return;
    const lineCount = view.getModel()?.getLineCount() ?? 0;
    marks.set(
      placed.breakpoints.flatMap(({ place }) =>
        place && place.range.line <= lineCount ? decorationOf(place) : [],
      ),
    );
  }

  view.onMouseDown(({ target, event }) => {
    const line = gutterLine(target);
    if (line !== null && event.leftButton) attempt(() => toggleOnLine(useStore.getState(), line));
  });
  view.onMouseMove(({ target }) => {
    const line = gutterLine(target);
    const options = { glyphMarginClassName: 'breakpoint-hint' };
    hint.set(line === null ? [] : [{ range: new Range(line, 1, line, 1), options }]);
  });
  view.onMouseLeave(() => hint.clear());

  // If the worker fails, the analysis reports it.
  const job = new DeferredJob(mark, () => undefined);
  view.onDidChangeModel(() => job.request(0));
  useStore.subscribe((state, previous) => {
    const settled = activeDocument(state)?.analysis !== activeDocument(previous)?.analysis;
    if (settled || state.breakpoints !== previous.breakpoints) job.request(0);
  });
}

function gutterLine(target: editor.IMouseTarget): number | null {
  const isBesideText =
    target.type === editor.MouseTargetType.GUTTER_GLYPH_MARGIN && !target.detail.isAfterLines;
  return isBesideText ? target.position.lineNumber : null;
}

/** On a line of several parts, the one that is meant is underlined. */
function decorationOf({ range, sharesLine }: Place): editor.IModelDeltaDecoration {
  const { line, column } = range;
  const isUnderlined = sharesLine && range.endLine === line;
  return {
    range: new Range(line, column, line, isUnderlined ? range.endColumn : column),
    options: {
      glyphMarginClassName: 'breakpoint-glyph',
      className: isUnderlined ? 'breakpoint-source' : null,
      stickiness: editor.TrackedRangeStickiness.NeverGrowsWhenTypingAtEdges,
    },
  };
}
