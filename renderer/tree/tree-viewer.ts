/**
 * Keeps two canvases up with the store, outside React. A frame indexes new nodes for a few
 * milliseconds, carries out what was asked, and draws. Between changes it does nothing.
 */
import { shallow } from 'zustand/shallow';
import type { Trace } from '../../core/trace/trace';
import { oncePer } from '../analysis/once-per';
import type { Size } from '../controls/size';
import { isUserTyping } from '../controls/typing';
import { toScreen, type Point } from '../decomposition/tree/camera';
import { useStore } from '../store/store';
import { onThemeChange, themeColor } from '../theme/theme';
import { readTreePalette, schemeOf } from './drawing/colouring';
import type { Figure } from './drawing/figure';
import { legendOf, type LegendEntry } from './drawing/legend';
import { drawFrame, drawMinimap, MINIMAP, minimapProjection } from './drawing/minimap';
import { TREE_PICTURES, type TreePicture } from './drawing/pictures';
import type { Sitting } from './drawing/sitting';
import { exportTree } from './export/export-tree';
import { toLayout } from './layout/camera';
import type { Hit } from './layout/hit';
import { destination } from './layout/navigation';
import { openTest } from './layout/open-branches';
import type { Scene } from './layout/scene';
import { Viewpoint } from './layout/viewpoint';
import { pickWithSolution, subjectOf, type Subject } from './subject';
import { paintOn } from './surface';
import { describeHit, describeSize, TRUNCATION_NOTE } from './tree-notes';
import type { TreeAction } from './tree-slice';

/** What stands around the canvas. */
export interface TreeStatus {
  readonly legend: readonly LegendEntry[];
  readonly size: string;
  /** About what is under the pointer, else about the picked node. */
  readonly readout: string;
  readonly isZoomed: boolean;
  readonly isBusy: boolean;
}

const INDEXING_MS = 8;
/** A tree that only grows is drawn again after this long, and not while the user types. */
const GROWTH_PAUSE_MS = 150;
const DOUBLE_CLICK_ZOOM = 6;

/** It outlasts the view, and goes with its run. */
const viewpointOf = oncePer((trace: Trace) => new Viewpoint(trace));

export class TreeViewer {
  private readonly viewpoint: Viewpoint;
  private palette = readTreePalette(themeColor);
  private pointer: Point | null = null;
  private frame: number | null = null;
  private timer: ReturnType<typeof setTimeout> | null = null;
  /** The subject whose picked node has been brought into sight. */
  private settled: Subject | null = null;
  private shown: { subject: Subject; sitting: Sitting; scene: Scene } | null = null;
  /** What depends on the tree and not on the camera. */
  private overview: { key: unknown[]; legend: LegendEntry[]; map: Figure | null } | null = null;
  private status: TreeStatus | null = null;

  constructor(
    private readonly trace: Trace,
    private readonly canvas: HTMLCanvasElement,
    private readonly minimap: HTMLCanvasElement,
    private readonly onStatus: (status: TreeStatus) => void,
  ) {
    this.viewpoint = viewpointOf(trace);
  }

  /** Draws in a pane of this size, until the function that it returns is called. */
  watch(pane: Size): () => void {
    this.viewpoint.pane = pane;
    let last = subjectOf(useStore.getState());
    const stopStore = useStore.subscribe((state) => {
      const [before, now] = [last, subjectOf(state)];
      last = now;
      if (!now || shallow(before, now)) return;
      const onlyGrew =
        now.isRunning &&
        now.moment === null &&
        shallow(before, { ...now, count: before?.count ?? 0 });
      if (onlyGrew) this.redrawAtLeisure();
      else this.redraw();
    });
    const takeTheme = (): void => {
      this.palette = readTreePalette(themeColor);
      this.redraw();
    };
    const stopTheme = onThemeChange(takeTheme);
    takeTheme();
    return () => {
      stopStore();
      stopTheme();
      this.cancel();
    };
  }

  pan(by: Point): void {
    this.steer(() => this.viewpoint.pan(by));
  }

  zoom(factor: number, about: Point): void {
    if (!this.shown) return;
    this.viewpoint.zoom(factor, about);
    this.redraw();
  }

  /** To a point of the minimap. */
  jumpTo(point: Point): void {
    const { viewpoint } = this;
    this.steer(() => viewpoint.centreOn(toLayout(minimapProjection(viewpoint.index), point)));
  }

  hover(point: Point | null): void {
    this.pointer = point;
    this.report();
  }

  click(point: Point): void {
    const hit = this.hitAt(point);
    if (!hit || !this.settled) return;
    this.settled = { ...this.settled, picked: hit.id };
    this.steer(() => pickWithSolution(useStore.getState(), this.trace, hit.id));
  }

  /** Folds a node or unfolds it. A subtree that is only too narrow to open is zoomed into. */
  doubleClick(point: Point): void {
    const { viewpoint } = this;
    const hit = this.hitAt(point);
    const isNarrow = hit?.kind === 'fold' && !viewpoint.index.isFolded(hit.id);
    if (!hit || isNarrow) this.zoom(DOUBLE_CLICK_ZOOM, point);
    else if (hit.kind !== 'branch') this.steer(() => viewpoint.toggleFold(hit.id));
  }

  /** Whoever steers has stopped following. */
  private steer(move: () => void): void {
    if (!this.shown) return;
    this.stopFollowing();
    move();
    this.redraw();
  }

  private stopFollowing(): void {
    const { treeSettings, updateTreeSettings } = useStore.getState();
    if (treeSettings.follows) updateTreeSettings({ follows: false });
  }

  private redraw(): void {
    this.frame ??= requestAnimationFrame(() => this.drawFrame());
  }

  private redrawAtLeisure(): void {
    this.timer ??= setTimeout(() => {
      this.timer = null;
      if (isUserTyping()) this.redrawAtLeisure();
      else this.redraw();
    }, GROWTH_PAUSE_MS);
  }

  private cancel(): void {
    if (this.frame !== null) cancelAnimationFrame(this.frame);
    if (this.timer !== null) clearTimeout(this.timer);
    this.frame = this.timer = null;
  }

  private drawFrame(): void {
    this.cancel();
    const subject = subjectOf(useStore.getState());
    if (subject?.trace !== this.trace) return;
    const { viewpoint } = this;
    const { index } = viewpoint;
    if (index.foldsBarren !== subject.foldsBarren) viewpoint.resetFolds(subject.foldsBarren);
    viewpoint.catchUp(subject.count, INDEXING_MS);
    if (index.count === subject.count) this.settle(subject);
    else this.redraw();
    if (index.count > 0) this.draw(subject);
  }

  private settle(subject: Subject): void {
    const { viewpoint, settled } = this;
    const { picked, count, moment } = subject;
    this.settled = subject;
    if (picked !== null && picked < count && picked !== settled?.picked) {
      if (picked !== count - 1) this.stopFollowing();
      // A replay picks each node in turn, and is best watched from where the user chose.
      if (moment !== null && moment !== settled?.moment) viewpoint.reveal(picked);
      else this.show(picked);
    } else if (subject.follows && (count !== settled?.count || !settled.follows)) {
      if (settled?.follows && moment !== null) viewpoint.reveal(count - 1);
      else viewpoint.approach(count - 1);
    }
    const action = useStore.getState().takeTreeAction();
    if (!action) return;
    this.perform(action, subject);
    this.redraw();
  }

  private show(id: number): void {
    this.viewpoint.unfoldTo(id);
    this.viewpoint.approach(id);
  }

  private perform(action: TreeAction, subject: Subject): void {
    const { viewpoint } = this;
    const state = useStore.getState();
    const picked =
      subject.picked !== null && subject.picked < subject.count ? subject.picked : null;
    switch (action.kind) {
      case 'move': {
        const id = destination(viewpoint.index, picked, action.move);
        if (id === null) return;
        this.stopFollowing();
        this.show(id);
        return pickWithSolution(state, this.trace, id);
      }
      case 'zoom':
        return viewpoint.zoom(action.factor, this.placeInSight(picked));
      case 'fit':
        this.stopFollowing();
        return viewpoint.fit();
      case 'fold':
        return picked === null ? undefined : viewpoint.toggleFold(picked);
      case 'unfold all':
        state.updateTreeSettings({ foldsBarren: false });
        return viewpoint.resetFolds(false);
      case 'export': {
        const isCutShort = this.trace.truncated && subject.count === this.trace.count;
        const notes = [describeSize(viewpoint.index), ...(isCutShort ? [TRUNCATION_NOTE] : [])];
        const sitting = this.sittingOf(subject);
        void exportTree(action.format, subject.fileName, sitting, pictureOf(subject), notes);
      }
    }
  }

  private placeInSight(id: number | null): Point | undefined {
    if (id === null) return undefined;
    const { projection, pane } = this.viewpoint;
    const { x, y } = toScreen(projection, this.viewpoint.pointOf(id));
    return x >= 0 && x <= pane.width && y >= 0 && y <= pane.height ? { x, y } : undefined;
  }

  private sittingOf({ model, colouring, picked, follows, count, isComplete }: Subject): Sitting {
    const { palette } = this;
    const { index } = this.viewpoint;
    const marked = follows ? index.count - 1 : picked;
    return {
      index,
      model,
      palette,
      isOpen: openTest(index, isComplete && index.count === count),
      picked: marked !== null && marked < index.count ? marked : null,
      scheme: schemeOf(colouring, index, model.units, palette),
    };
  }

  private draw(subject: Subject): void {
    const { viewpoint, palette } = this;
    const { index, pane } = viewpoint;
    const picture = pictureOf(subject);
    const sitting = this.sittingOf(subject);
    const scene = viewpoint.scene(picture.foldWidth);
    paintOn(this.canvas, pane, picture.draw(sitting, scene));
    this.shown = { subject, sitting, scene };

    const key = [index.revision, palette, subject.colouring, subject.isComplete];
    if (!this.overview || !shallow(key, this.overview.key)) {
      this.overview = { key, legend: legendOf(sitting), map: null };
    }
    if (viewpoint.isZoomed) {
      this.overview.map ??= drawMinimap(sitting);
      paintOn(this.minimap, MINIMAP, this.overview.map, drawFrame(index, scene, pane, palette));
    }
    this.report();
  }

  private hitAt(point: Point): Hit | null {
    return this.shown && pictureOf(this.shown.subject).hit(this.shown.scene, point);
  }

  private report(): void {
    const { index, isZoomed } = this.viewpoint;
    if (!this.shown || !this.overview || index.count === 0) return;
    const { subject, sitting } = this.shown;
    const { picked: id } = sitting;
    const picked: Hit | null =
      id === null ? null : { id, kind: index.isFolded(id) ? 'fold' : 'node' };
    const hit = (this.pointer && this.hitAt(this.pointer)) ?? picked;
    const status = {
      legend: this.overview.legend,
      size: describeSize(index),
      readout: hit ? describeHit(sitting, hit) : '',
      isZoomed,
      isBusy: index.count !== subject.count,
    };
    if (shallow(status, this.status)) return;
    this.status = status;
    this.onStatus(status);
  }
}

function pictureOf({ page }: Subject): TreePicture {
  return TREE_PICTURES[page === 'icicle' ? 'icicle' : 'tree'];
}
