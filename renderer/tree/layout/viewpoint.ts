import type { Size } from '../../controls/size';
import type { Trace } from '../../../core/trace/trace';
import type { Point, Projection } from '../../decomposition/tree/camera';
import {
  approaching,
  keptOnRows,
  panned,
  project,
  revealing,
  stageOf,
  toLayout,
  WHOLE_TREE,
  zoomed,
  type Stage,
} from './camera';
import { nearestMark } from './hit';
import { placeOf, rowsWithin } from './places';
import { sceneOf, type Scene } from './scene';
import { TreeIndex } from './tree-index';

/** The part of one tree that the user is looking at. It stays on the same nodes as the tree changes. */
export class Viewpoint {
  readonly index: TreeIndex;
  pane: Size = { width: 1, height: 1 };
  private camera = WHOLE_TREE;
  /** The node nearest the middle of the last scene. */
  private anchor = 0;

  constructor(trace: Trace) {
    this.index = new TreeIndex(trace);
  }

  get isZoomed(): boolean {
    return this.camera.zoom > 0;
  }

  get projection(): Projection {
    return project(this.stage, this.camera);
  }

  /** Moves the index towards `count` nodes, for about so many milliseconds. */
  catchUp(count: number, milliseconds: number): void {
    const { index } = this;
    if (index.count === count) return;
    const deadline = performance.now() + milliseconds;
    let anchor = this.anchor;
    while (anchor >= count) anchor = index.trace.parentOf(anchor);
    this.holding(anchor, () => {
      do index.approach(count);
      while (index.count !== count && performance.now() < deadline);
    });
  }

  scene(foldWidth: number): Scene {
    const scene = sceneOf(this.index, this.projection, this.pane, foldWidth);
    this.anchor = nearestMark(scene, this.middle)?.id ?? this.anchor;
    return scene;
  }

  fit(): void {
    this.camera = WHOLE_TREE;
  }

  pan(by: Point): void {
    this.camera = panned(this.stage, this.camera, by);
  }

  centreOn(centre: Point): void {
    this.camera = { ...this.camera, centre };
    this.keepOnNodes();
  }

  /** About a point of the pane, or else its middle. */
  zoom(factor: number, about = this.middle): void {
    this.camera = zoomed(this.stage, this.camera, factor, about);
    this.keepOnNodes();
  }

  /** Pans to a node, or to the fold that hides it. */
  reveal(id: number): void {
    this.camera = revealing(this.stage, this.camera, this.pointOf(id));
  }

  /** As `reveal`, and zooms in if nodes are too small to make out. */
  approach(id: number): void {
    this.camera = approaching(this.stage, this.camera, this.pointOf(id));
  }

  unfoldTo(id: number): void {
    const { index } = this;
    const above = index.trace.pathTo(id).slice(0, -1);
    const folds = above.filter((each) => index.isFolded(each));
    if (folds.length > 0) this.holding(folds[0], () => index.setFolded(folds, false));
  }

  toggleFold(id: number): void {
    this.holding(id, () => this.index.setFolded([id], !this.index.isFolded(id)));
  }

  resetFolds(foldsBarren: boolean): void {
    this.index.resetFolds(foldsBarren);
    this.fit();
  }

  pointOf(id: number): Point {
    const { x, depth } = placeOf(this.index, id);
    return { x, y: depth };
  }

  private get stage(): Stage {
    return stageOf(this.index, this.pane);
  }

  private get middle(): Point {
    return { x: this.pane.width / 2, y: this.pane.height / 2 };
  }

  /** Slots come and go on the left of a node, and the camera goes along with it. */
  private holding(id: number, change: () => void): void {
    if (!this.isZoomed || id >= this.index.count) return change();
    const centre = toLayout(this.projection, this.middle);
    const before = this.pointOf(id).x;
    change();
    const x = centre.x + this.pointOf(id).x - before;
    this.camera = { ...this.camera, centre: { x, y: centre.y } };
  }

  /** Close up, most rows of a large tree are empty in any one place. */
  private keepOnNodes(): void {
    const { origin, scale } = this.projection;
    const [left, right] = [-origin.x / scale.x, (this.pane.width - origin.x) / scale.x];
    const { top, bottom } = rowsWithin(this.index, left, right);
    this.camera = keptOnRows(this.stage, this.camera, top, bottom);
  }
}
