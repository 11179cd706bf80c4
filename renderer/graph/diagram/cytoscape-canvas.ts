/** Keeps a cytoscape instance in step with a figure, a slice at a time so that the page stays free. */
import cytoscape, {
  type CollectionReturnValue,
  type Core,
  type EventObject,
  type NodeSingular,
} from 'cytoscape';
import { nextTask } from '../../../core/run/next-task';
import { boxAround, type Box, type Point } from '../layout/geometry';
import { cytoscapeStyle } from './cytoscape-style';
import type { EdgeLook, Figure, NodeLook } from './figure';
import { figureBox } from './figure-drawing';

/** Elements go by their keys. Null is the background. */
export interface CanvasListener {
  onHover(key: string | null): void;
  onClick(key: string | null): void;
  onDoubleClick(key: string): void;
  onDrop(key: string, place: Point): void;
}

const ELEMENTS_PER_SLICE = 25;
const MAX_FITTED_ZOOM = 1.25;

export class CytoscapeCanvas {
  private core: Core | null = null;
  private background = '';
  private figure: Figure = { nodes: [], edges: [] };
  /** The look that each element has now, as JSON. */
  private readonly drawn = new Map<string, string>();
  /** Null until the user moves it: the figure is then fitted, whatever the size of the pane. */
  private camera: { zoom: number; pan: Point } | null = null;
  private listener: CanvasListener | null = null;

  listen(listener: CanvasListener): void {
    this.listener = listener;
  }

  /** Returns what detaches it. Detached, it does no work, and keeps only its camera. */
  attach(container: HTMLElement): () => void {
    const core = cytoscape({
      container,
      minZoom: 0.02,
      maxZoom: 4,
      autounselectify: true,
      boxSelectionEnabled: false,
      textureOnViewport: true,
    });
    const keyOf = (event: EventObject): string | null =>
      event.target === core ? null : (event.target as NodeSingular).id();
    core.on('mouseover', (event) => this.listener?.onHover(keyOf(event)));
    core.on('mouseout', () => this.listener?.onHover(null));
    core.on('tap', (event) => this.listener?.onClick(keyOf(event)));
    core.on('dbltap', 'node', ({ target }: cytoscape.EventObjectNode) =>
      this.listener?.onDoubleClick(target.id()),
    );
    core.on('dragfree', 'node', ({ target }: cytoscape.EventObjectNode) => {
      this.holdCamera();
      this.listener?.onDrop(target.id(), { ...target.position() });
    });
    core.on('dragpan scrollzoom pinchzoom', () => this.holdCamera());
    core.on('resize', () => this.aim());
    this.core = core;
    return () => {
      core.destroy();
      this.core = null;
      this.background = '';
      this.drawn.clear();
    };
  }

  /** Resolves to false if another figure, or detaching, came first. */
  async show(figure: Figure, background: string): Promise<boolean> {
    const { core } = this;
    if (!core) return false;
    this.figure = figure;
    if (background !== this.background) {
      this.background = background;
      this.drawn.clear();
      core.elements().remove();
      core.style(cytoscapeStyle(background));
    }
    this.aim();
    const looks = [...figure.nodes, ...figure.edges];
    const wanted = new Set(looks.map(({ key }) => key));
    const stale = core.elements().filter((element) => !wanted.has(element.id()));
    stale.remove().forEach((element) => void this.drawn.delete(element.id()));
    const changed = looks.filter((look) => this.drawn.get(look.key) !== JSON.stringify(look));
    for (let start = 0; start < changed.length; start += ELEMENTS_PER_SLICE) {
      await nextTask();
      if (this.figure !== figure || this.core !== core) return false;
      const slice = changed.slice(start, start + ELEMENTS_PER_SLICE);
      // Measuring applies the styles now. Left to the next frame, many slices' would pile up.
      for (const look of slice) this.draw(core, look).boundingBox({});
    }
    return true;
  }

  fit(): void {
    this.camera = null;
    this.aim();
  }

  zoomBy(factor: number): void {
    const { core } = this;
    core?.zoom({
      level: core.zoom() * factor,
      renderedPosition: { x: core.width() / 2, y: core.height() / 2 },
    });
    this.holdCamera();
  }

  panBy(by: Point): void {
    this.core?.panBy(by);
    this.holdCamera();
  }

  /** Moves the camera only if some of these points are out of sight. */
  reveal(points: readonly Point[]): void {
    if (!this.core || !this.camera || points.length === 0) return;
    const { x1, x2, y1, y2 } = this.core.extent();
    if (points.every(({ x, y }) => x > x1 && x < x2 && y > y1 && y < y2)) return;
    this.frame(
      this.core,
      boxAround(points.map((point) => ({ ...point, radius: 40 }))),
      this.core.zoom(),
    );
    this.holdCamera();
  }

  private draw(core: Core, look: NodeLook | EdgeLook): CollectionReturnValue {
    const id = look.key;
    const isNew = !this.drawn.has(id);
    this.drawn.set(id, JSON.stringify(look));
    if (!isNew) {
      const element = core.getElementById(id);
      element.data({ look });
      if ('x' in look) element.position({ x: look.x, y: look.y });
      return element;
    }
    return 'x' in look
      ? core.add({ group: 'nodes', data: { id, look }, position: { x: look.x, y: look.y } })
      : core.add({ group: 'edges', data: { id, look, source: look.source, target: look.target } });
  }

  private holdCamera(): void {
    if (this.core) this.camera = { zoom: this.core.zoom(), pan: { ...this.core.pan() } };
  }

  private aim(): void {
    if (!this.core) return;
    if (this.camera) {
      this.core.viewport(structuredClone(this.camera));
      return;
    }
    this.frame(this.core, figureBox(this.figure.nodes), MAX_FITTED_ZOOM);
  }

  private frame(core: Core, { left, top, width, height }: Box, maxZoom: number): void {
    const [across, down] = [core.width(), core.height()];
    const fitting = Math.min(across / width, down / height, maxZoom);
    const zoom = Math.max(fitting, core.minZoom());
    const pan = {
      x: across / 2 - zoom * (left + width / 2),
      y: down / 2 - zoom * (top + height / 2),
    };
    core.viewport({ zoom, pan });
  }
}
