/** How a diagram's data becomes colours, sizes and dashes. The figure and its legend both read it. */
import { mix, type Palette } from '../drawing/palette';
import type { FunctionKind } from '../model/hypergraph';
import type { GraphSettings, Measure } from '../settings';
import type { Diagram, DiagramNode, VariableNode } from './diagram';

export const DASHES: Record<FunctionKind, readonly number[]> = {
  hard: [],
  soft: [5, 2],
  mixed: [10, 2.5, 2, 2.5],
};

export const FUNCTION_OUTLINES = { hard: 'rectangle', soft: 'diamond', mixed: 'hexagon' } as const;

export const FONT_SIZE = 13;
/** The longest text that fits within a variable's circle. */
export const SHORT_NAME = 4;
export const LONG_NAME = 18;

const VARIABLE_SIZES = { least: 28, even: 34, most: 38 };
const FUNCTION_SIZE = 12;

export interface Range {
  readonly least: number;
  readonly most: number;
}

export function rangeOf(values: readonly number[]): Range {
  return { least: Math.min(...values), most: Math.max(...values) };
}

/** From 0 to 1, or null if the range is a point. */
export function shareOf(value: number, { least, most }: Range): number | null {
  return most > least ? (value - least) / (most - least) : null;
}

/** What the layout leaves free around a node, whatever size the settings give it. */
export function roomFor(node: DiagramNode, nodeCount: number): number {
  // A small diagram has space to spare, which the values and costs of a solution will need.
  return leastRoomFor(node) * (1 + 8 / (nodeCount + 6));
}

function leastRoomFor(node: DiagramNode): number {
  if (node.kind === 'function') return FUNCTION_SIZE;
  if (node.kind === 'fold') return 34;
  return node.name.length <= SHORT_NAME ? 20 : 18 + 1.6 * Math.min(node.name.length, LONG_NAME);
}

export class Encoding {
  readonly variables: readonly VariableNode[];
  readonly ranges: Record<Measure, Range>;
  readonly foldSizes: Range;
  readonly tightness: Range;
  readonly bundleSizes: Range;

  constructor(
    readonly diagram: Diagram,
    readonly settings: Pick<GraphSettings, 'colour' | 'size'>,
    readonly palette: Palette,
  ) {
    const { nodes, edges } = diagram;
    this.variables = nodes.filter((node) => node.kind === 'variable');
    const range = (measure: Measure): Range =>
      rangeOf(this.variables.map(({ measures }) => measures[measure]));
    this.ranges = {
      domain: range('domain'),
      degree: range('degree'),
      tightness: range('tightness'),
    };
    this.foldSizes = rangeOf(
      nodes.flatMap((node) => (node.kind === 'fold' ? node.variableCount : [])),
    );
    this.tightness = rangeOf(edges.map(({ tightness }) => tightness));
    this.bundleSizes = rangeOf(edges.map(({ functions }) => functions.length));
  }

  fillOf(node: DiagramNode): string {
    const { colour } = this.settings;
    if (node.kind === 'function') return this.palette[node.hardness ?? 'soft'];
    if (node.kind === 'fold' || colour === 'cluster') return this.clusterFill(node.cluster);
    if (colour === 'nothing') return this.ramp(0);
    return this.ramp(shareOf(node.measures[colour], this.ranges[colour]) ?? 0.3);
  }

  /** Never so strong that the text's colour would not read on it. */
  ramp(share: number): string {
    return mix(this.palette.background, this.palette.measure, 0.06 + 0.6 * share);
  }

  clusterFill(cluster: number | null): string {
    const { background, series } = this.palette;
    if (cluster === null) return background;
    const strength = Math.floor(cluster / series.length) % 2 === 0 ? 0.55 : 0.25;
    return mix(background, series[cluster % series.length], strength);
  }

  sizeOf(node: DiagramNode): number {
    const { size } = this.settings;
    const { least, even, most } = VARIABLE_SIZES;
    if (node.kind === 'function')
      return node.hardness === 'hard' ? FUNCTION_SIZE : 1.3 * FUNCTION_SIZE;
    if (node.kind === 'fold') return 34 + 30 * Math.sqrt(node.variableCount / this.foldSizes.most);
    const share = size === 'nothing' ? null : shareOf(node.measures[size], this.ranges[size]);
    return share === null ? even : least + share * (most - least);
  }

  /** In steps from 1 to 4, with the logarithm of the number of functions. */
  bundleWidth(count: number): number {
    return 1 + (3 * Math.log(count)) / Math.log(Math.max(this.bundleSizes.most, 16));
  }
}
