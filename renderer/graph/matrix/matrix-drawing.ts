/** Draws the part of a matrix that is on screen. */
import { valueName } from '../../../core/model/network';
import { formatCost } from '../../../core/model/units';
import { NONE } from '../../../core/trace/nodes';
import { formatCount } from '../../run/figures';
import { selectedIndices, type Selection } from '../../selection/selection';
import { LETTER_WIDTH, shortened, type Drawing, type Ink, type Shape } from '../drawing/drawing';
import { groupEntries, legendEntry, rampEntry, type LegendEntry } from '../drawing/legend';
import { failureColour, mix, type Palette } from '../drawing/palette';
import type { Elimination } from '../model/clustering';
import { FUNCTION_KINDS, type FunctionKind, type Hypergraph } from '../model/hypergraph';
import { formatTightness } from '../model/names';
import {
  failuresOn,
  heatOf,
  nodeCaption,
  type FailureOverlay,
  type NodeOverlay,
} from '../search-overlay';
import { cellsOf, tally, type Matrix, type Tally } from './matrix';
import { gridOf, plotOf, type Frame, type Grid, type Viewport } from './viewport';

export interface MatrixScene {
  readonly frame: Frame;
  readonly viewport: Viewport;
  readonly palette: Palette;
  readonly selection: Selection | null;
  readonly values: Int32Array | null;
  readonly elimination: Elimination | null;
  readonly node: NodeOverlay | null;
  readonly failures: FailureOverlay | null;
}

const NAME_SIZE = 11;
const NAME_GAP = 6;
/** In smaller cells, shapes cannot be told apart. */
const MIN_SHAPED_CELL = 7;
const OUTLINES = { hard: 'rectangle', soft: 'ellipse', mixed: 'diamond' } as const;

export function marginFor(longestLabel: number): number {
  return Math.min(longestLabel, 16) * NAME_SIZE * LETTER_WIDTH + 2 * NAME_GAP;
}

export class MatrixDrawing {
  private readonly grid: Grid;
  private readonly plot: ReturnType<typeof plotOf>;
  /** The side of a block, in pixels. */
  private readonly side: number;
  private readonly tallies: Map<number, Tally>;
  /** The greatest of what shades the cells: tightness or, in blocks, the number of functions. */
  private readonly most: number;
  private readonly mostFailures: number;

  constructor(
    private readonly graph: Hypergraph,
    private readonly matrix: Matrix,
    private readonly scene: MatrixScene,
    costs: Float64Array | null,
  ) {
    this.grid = gridOf(scene.frame, scene.viewport);
    this.plot = plotOf(scene.frame, scene.viewport);
    this.side = this.grid.span * scene.viewport.scale;
    const { failures } = scene;
    this.tallies = tally(
      graph,
      matrix,
      this.grid,
      costs,
      failures && ((index) => failuresOn(failures, 'function', index)),
    );
    this.mostFailures = [...this.tallies.values()].reduce(
      (most, each) => Math.max(most, each.failures),
      0,
    );
    this.most = [...this.tallies.values()].reduce(
      (most, { count, tightness }) => Math.max(most, this.grid.span > 1 ? count : tightness),
      0,
    );
  }

  drawing(): Drawing {
    const { width, height } = this.scene.frame;
    const shapes = [
      ...this.rules(),
      ...[...this.tallies].flatMap(([cell, each]) => this.cell(cell, each)),
      ...this.elimination(),
      ...this.node(),
      ...this.selection(),
      ...this.mount(),
      ...this.names(),
    ];
    return { width, height, shapes };
  }

  legend(): LegendEntry[] {
    const { palette, values, elimination, node, failures } = this.scene;
    const { span } = this.grid;
    const present = new Set([...this.tallies.values()].map(({ hardness }) => hardness));
    const kinds = FUNCTION_KINDS.filter((kind) => present.has(kind));
    const sample = (label: string, kind: FunctionKind, ink: Ink): LegendEntry =>
      legendEntry(label, 12, [
        { kind: 'mark', x: 6, y: 0, size: 10, outline: this.outline(kind), ...ink },
      ]);
    const shading =
      span > 1
        ? `1 to ${formatCount(this.most)} functions in a block of ${span} × ${span} variables`
        : `tightness 0 to ${formatTightness(this.most)}`;
    const ramps = failures
      ? [
          rampEntry(`1 to ${formatCount(this.mostFailures)} failures in a cell`, (heat) =>
            this.failureShade(heat),
          ),
        ]
      : kinds.slice(0, 1).map((kind) => rampEntry(shading, (share) => this.shade(kind, share)));
    return [
      ...groupEntries(this.scene.selection, palette),
      ...(node ? this.nodeLegend(node) : []),
      ...kinds.map((kind) =>
        sample(kind, kind, { fill: failures ? palette.muted : palette[kind] }),
      ),
      ...ramps,
      ...(values
        ? [sample('has a cost', 'hard', { stroke: palette.costly, strokeWidth: 1.5 })]
        : []),
      ...(elimination
        ? [sample('fill edge', 'hard', { stroke: palette.fill, dashes: [2, 1] })]
        : []),
    ];
  }

  private nodeLegend({ id, blamedVariable, blamedFunctions }: NodeOverlay): LegendEntry[] {
    const { measure, costly } = this.scene.palette;
    const band = (label: string, fill: string): LegendEntry =>
      legendEntry(label, 16, [
        { kind: 'box', x: 0, y: -4, width: 16, height: 8, fill, opacity: 0.35 },
      ]);
    const isBlamed = blamedVariable !== NONE || blamedFunctions.length > 0;
    return [
      legendEntry(nodeCaption(id), 0, []),
      band('lost values in this step', measure),
      ...(isBlamed ? [band('blamed by the search', costly)] : []),
    ];
  }

  private failureShade(heat: number): string {
    return failureColour(this.scene.palette, 0.15 + 0.85 * heat);
  }

  private outline(kind: FunctionKind): (typeof OUTLINES)[FunctionKind] {
    return this.side < MIN_SHAPED_CELL ? 'rectangle' : OUTLINES[kind];
  }

  private shade(kind: FunctionKind, share: number): string {
    const { palette } = this.scene;
    return mix(palette.background, palette[kind], 0.25 + 0.75 * share);
  }

  private x(column: number): number {
    return this.plot.x + (column - this.scene.viewport.left) * this.scene.viewport.scale;
  }

  private y(row: number): number {
    return this.plot.y + (row - this.scene.viewport.top) * this.scene.viewport.scale;
  }

  private mark(cell: number, size: number, ink: Ink): Shape & { kind: 'mark' } {
    const { span, firstRow, firstColumn, columns } = this.grid;
    const x = this.x((firstColumn + (cell % columns) + 0.5) * span);
    const y = this.y((firstRow + Math.floor(cell / columns) + 0.5) * span);
    return { kind: 'mark', outline: 'rectangle', x, y, size, ...ink };
  }

  private cell(cell: number, { count, hardness, tightness, cost, failures }: Tally): Shape[] {
    const { palette } = this.scene;
    const share =
      this.grid.span > 1 ? Math.log(count) / Math.log(this.most) : tightness / this.most;
    const size = this.side < MIN_SHAPED_CELL ? this.side : 0.84 * this.side;
    let fill = this.shade(hardness, Number.isNaN(share) ? 1 : share);
    if (this.scene.failures) {
      fill = failures > 0 ? this.failureShade(heatOf(failures, this.mostFailures)) : palette.grid;
    }
    const mark = { ...this.mark(cell, size, { fill }), outline: this.outline(hardness) };
    if (cost === 0) return [mark];
    const frame = this.mark(cell, size, { stroke: palette.costly, strokeWidth: 1.5 });
    const text = formatCost(cost, this.graph.network.units);
    const textSize = Math.min(NAME_SIZE, size / (text.length * LETTER_WIDTH));
    if (textSize < 7 || size < NAME_SIZE) return [mark, frame];
    const halo = { fill: palette.text, stroke: palette.background, strokeWidth: 3 };
    const { x, y } = mark;
    return [mark, frame, { kind: 'text', x, y, text, size: textSize, anchor: 'middle', ...halo }];
  }

  private band(row: number, ink: Ink, count = 1): Shape[] {
    const { x, y, width, height } = this.plot;
    const thickness = Math.max(count * this.scene.viewport.scale, 1.5);
    return [
      { kind: 'box', x, y: this.y(row), width, height: thickness, ...ink },
      { kind: 'box', x: this.x(row), y, width: thickness, height, ...ink },
    ];
  }

  private rules(): Shape[] {
    const { span, firstRow, firstColumn, rows, columns } = this.grid;
    const { x, y, width, height } = this.plot;
    const stroke = this.scene.palette.grid;
    const line = (x: number, y: number, toX: number, toY: number): Shape => ({
      kind: 'line',
      x,
      y,
      toX,
      toY,
      stroke,
    });
    const [first, last] = [firstRow * span, (firstRow + rows) * span];
    const diagonal = line(this.x(first), this.y(first), this.x(last), this.y(last));
    if (this.side < 2 * MIN_SHAPED_CELL) return [diagonal];
    const ys = Array.from({ length: rows }, (_, row) => this.y(firstRow + row));
    const xs = Array.from({ length: columns }, (_, column) => this.x(firstColumn + column));
    return [
      diagonal,
      ...ys.map((at) => line(x, at, x + width, at)),
      ...xs.map((at) => line(at, y, at, y + height)),
    ];
  }

  private elimination(): Shape[] {
    const { elimination, palette } = this.scene;
    if (!elimination) return [];
    const { fill, count } = elimination;
    const cells = new Set<number>();
    for (let at = 0; at < fill.length; at += 2) {
      for (const cell of cellsOf([fill[at], fill[at + 1]], this.matrix, this.grid)) cells.add(cell);
    }
    const ink = { stroke: palette.fill, strokeWidth: 1.2, dashes: [2, 1] };
    return [
      ...[...cells].map((cell) => this.mark(cell, 0.7 * this.side, ink)),
      ...this.band(0, { fill: palette.background, opacity: 0.65 }, count),
      ...this.band(count, { fill: palette.fill, opacity: 0.15 }),
    ];
  }

  /** Bands cross only the rows of touched variables, since most of a matrix may be touched. */
  private node(): Shape[] {
    const { node, palette } = this.scene;
    if (!node) return [];
    const { span, firstRow, rows } = this.grid;
    const { order, rowOf } = this.matrix;
    const touched = Array.from({ length: rows }, (_, row) => (firstRow + row) * span)
      .filter((first) => order.subarray(first, first + span).some((each) => node.removed[each] > 0))
      .map((first) => this.band(first, { fill: palette.measure, opacity: 0.22 }, span)[0]);
    const blamed = { fill: palette.costly, opacity: 0.22 };
    return [
      ...touched,
      ...(node.blamedVariable === NONE ? [] : this.band(rowOf[node.blamedVariable], blamed)),
      ...this.frames(node.blamedFunctions, palette.costly),
    ];
  }

  /** Around the cells of these functions. Those of `-x` are not in the picture. */
  private frames(functions: readonly number[], stroke: string): Shape[] {
    const cells = functions.flatMap((index) =>
      cellsOf(this.graph.network.functions.at(index)?.scope ?? [], this.matrix, this.grid),
    );
    return [...new Set(cells)].map((cell) =>
      this.mark(cell, Math.max(this.side, 9), { stroke, strokeWidth: 2 }),
    );
  }

  private selection(): Shape[] {
    const { selection, palette, viewport } = this.scene;
    const { rowOf } = this.matrix;
    const opacity = viewport.scale < MIN_SHAPED_CELL ? 0.4 : 0.16;
    if (selection?.kind !== 'variable' && selection?.kind !== 'cluster') {
      return this.frames(selectedIndices(selection, 'function'), palette.selected);
    }
    return selectedIndices(selection, 'variable').flatMap((variable) =>
      this.band(rowOf[variable], { fill: palette.selected, opacity }),
    );
  }

  /** Covers what reaches past the plot. */
  private mount(): Shape[] {
    const { frame, palette } = this.scene;
    const { x, y, width, height } = this.plot;
    const cover = {
      kind: 'box',
      x: 0,
      y: 0,
      width: frame.width,
      height: frame.height,
      fill: palette.background,
    } as const;
    return [
      { ...cover, width: x },
      { ...cover, height: y },
      { ...cover, x: x + width },
      { ...cover, y: y + height },
      { kind: 'box', ...this.plot, stroke: palette.muted, opacity: 0.5 },
    ];
  }

  /** Every name if there is room, otherwise one in so many. */
  private names(): Shape[] {
    const { viewport, palette, frame } = this.scene;
    const { x, y, width, height } = this.plot;
    const every = viewport.scale >= NAME_SIZE ? 1 : Math.ceil((2 * NAME_SIZE) / viewport.scale);
    const named = (start: number, pixels: number): number[] => {
      const first = Math.max(0, Math.ceil((start - 0.5) / every) * every);
      const end = Math.min(start + pixels / viewport.scale - 0.5, frame.variables);
      return Array.from(
        { length: Math.ceil((end - first) / every) },
        (_, at) => first + at * every,
      );
    };
    const look = { kind: 'text', size: NAME_SIZE, fill: palette.muted } as const;
    return [
      ...named(viewport.top, height).map((row): Shape => ({
        ...look,
        text: this.label(row),
        x: x - NAME_GAP,
        y: this.y(row + 0.5),
        anchor: 'end',
      })),
      ...named(viewport.left, width).map((row): Shape => ({
        ...look,
        text: this.label(row),
        x: this.x(row + 0.5),
        y: y - NAME_GAP,
        anchor: 'start',
        turned: true,
      })),
    ];
  }

  private label(row: number): string {
    const { values, frame, node } = this.scene;
    const index = this.matrix.order[row];
    const variable = this.graph.network.variables[index];
    const value = (node?.assigned ?? values)?.[index] ?? NONE;
    const left = node ? ` {${node.left[index]}}` : '';
    const text = variable.name + (value === NONE ? left : ` = ${valueName(variable, value)}`);
    return shortened(text, Math.round((frame.margin - 2 * NAME_GAP) / (NAME_SIZE * LETTER_WIDTH)));
  }
}
