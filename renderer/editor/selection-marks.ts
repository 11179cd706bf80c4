/** Marks where the selection is written, and scrolls there. The cursor and the focus stay put. */
import { models } from '../analysis/current-models';
import { activeDocument } from '../documents/documents-slice';
import { activeSelected, type Selected } from '../selection/selection-slice';
import { DeferredJob } from '../store/deferred-job';
import { useStore } from '../store/store';
import { onThemeChange, themeColor } from '../theme/theme';
import { editor } from './monaco';
import { toMonacoRange } from './ranges';
import './selection-marks.css';

export function markSelection(view: editor.IStandaloneCodeEditor): void {
  const marks = view.createDecorationsCollection();
  const revealed = new WeakSet<Selected>();

  async function mark(): Promise<void> {
    const document = activeDocument(useStore.getState());
    const selected = activeSelected(useStore.getState());
    if (!document || selected?.version !== document.version) {
      marks.clear();
      return;
    }
    const { selection, version, origin } = selected;
    const found = await models.ask(document, (service) =>
      service.rangesOf(document.id, version, selection),
    );
    const now = useStore.getState();
    if (activeSelected(now) !== selected || activeDocument(now)?.version !== version) return;

    // An excerpt ends before the model does.
    const text = view.getModel()?.getFullModelRange();
    const ranges = found
      .map(toMonacoRange)
      .filter((range) => text?.containsPosition(range.getStartPosition()));
    const isFromText = origin === 'editor' || origin === 'edit';
    const options: editor.IModelDecorationOptions = {
      className: isFromText && selection.kind === 'function' ? null : 'selected-source',
      linesDecorationsClassName: 'selected-source-lines',
      overviewRuler: { color: themeColor('accent'), position: editor.OverviewRulerLane.Left },
      stickiness: editor.TrackedRangeStickiness.NeverGrowsWhenTypingAtEdges,
    };
    marks.set(ranges.map((range) => ({ range, options })));
    if (!isFromText && !revealed.has(selected) && ranges.length > 0) {
      view.revealRangeNearTopIfOutsideViewport(ranges[0].collapseToStart());
    }
    revealed.add(selected);
  }

  // If the worker fails, the analysis reports it.
  const job = new DeferredJob(mark, () => undefined);
  view.onDidChangeModel(() => job.request(0));
  onThemeChange(() => job.request(0));
  useStore.subscribe((state, previous) => {
    if (activeSelected(state) !== activeSelected(previous)) job.request(0);
  });
}
