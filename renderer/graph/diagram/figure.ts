/** A diagram with its places and looks: all that cytoscape, or an export, needs to draw it. */
import { shortened, type Outline } from '../drawing/drawing';
import { mix } from '../drawing/palette';
import { boxAround, type Point } from '../layout/geometry';
import type { Places } from '../layout/layout';
import type { DiagramEdge, DiagramNode } from './diagram';
import {
  DASHES,
  FONT_SIZE,
  FUNCTION_OUTLINES,
  LONG_NAME,
  shareOf,
  SHORT_NAME,
  type Encoding,
} from './encoding';
import type { Mark, Marks } from './marks';

export interface Figure {
  readonly nodes: readonly NodeLook[];
  readonly edges: readonly EdgeLook[];
}

interface Look {
  readonly key: string;
  readonly opacity: number;
  readonly label: string;
  readonly labelColour: string;
  readonly fontSize: number;
}

export interface NodeLook extends Look, Point {
  readonly outline: Outline;
  readonly size: number;
  readonly fill: string;
  readonly border: string;
  readonly borderWidth: number;
  readonly isBorderDouble: boolean;
  readonly halo: string | null;
  readonly isLabelInside: boolean;
}

export interface EdgeLook extends Look {
  /** Keys of nodes. */
  readonly source: string;
  readonly target: string;
  readonly colour: string;
  readonly width: number;
  readonly dashes: readonly number[];
  readonly isRaised: boolean;
}

const FADED = 0.15;
export const FILL_DASHES = [2, 2];
/** Lines in a figure larger than this are thickened, so that they still show when it is fitted. */
const PAGE_SIDE = 700;

export function figureOf(encoding: Encoding, places: Places, marks: Marks): Figure {
  const { diagram, palette } = encoding;
  const points = diagram.nodes.map(({ key }) => places.get(key) ?? { x: 0, y: 0 });
  const { width, height } = boxAround(points.map((point) => ({ ...point, radius: 0 })));
  const pen = Math.max(1, (Math.max(width, height) / PAGE_SIDE) ** 0.7);
  const fitsInside = diagram.nodes.every(
    ({ kind, name }, node) =>
      kind !== 'variable' ||
      Math.max(name.length, marks.nodes[node].value?.length ?? 0) <= SHORT_NAME,
  );
  const fillEdges = marks.fill.map((ends): EdgeLook => {
    const [source, target] = ends.map((node) => diagram.nodes[node].key);
    return {
      key: `fill ${JSON.stringify([source, target])}`,
      source,
      target,
      colour: palette.fill,
      width: 1.8 * pen,
      dashes: FILL_DASHES.map((length) => length * pen),
      opacity: ends.some((node) => marks.nodes[node].isFaded) ? 0.3 : 1,
      isRaised: true,
      label: '',
      labelColour: palette.fill,
      fontSize: FONT_SIZE,
    };
  });
  return {
    nodes: diagram.nodes.map((node, index) => ({
      ...points[index],
      ...nodeLook(encoding, node, marks.nodes[index], fitsInside),
    })),
    edges: [
      ...diagram.edges.map((edge, index) => edgeLook(encoding, edge, marks.edges[index], pen)),
      ...fillEdges,
    ],
  };
}

function nodeLook(
  encoding: Encoding,
  node: DiagramNode,
  mark: Mark,
  fitsInside: boolean,
): Omit<NodeLook, keyof Point> {
  const { palette } = encoding;
  const size = encoding.sizeOf(node);
  const unary = node.kind === 'variable' ? node.hardness : undefined;
  const isBorderDouble = unary === 'hard' || unary === 'mixed';
  const isLabelInside = node.kind === 'variable' && fitsInside && mark.cost === null;
  const border = unary ? palette[unary] : mix(palette.background, palette.text, 0.55);
  const halos = { selected: palette.selected, next: palette.fill, near: null };
  const lines = mark.value === null ? 1 : 2;
  const letters = Math.max(node.name.length, mark.value?.length ?? 0);
  return {
    key: node.key,
    outline: outlineOf(node),
    size,
    fill: node.kind === 'function' && mark.cost !== null ? palette.costly : encoding.fillOf(node),
    border: mark.emphasis === 'near' || mark.emphasis === 'selected' ? palette.selected : border,
    borderWidth: isBorderDouble
      ? 4.5
      : unary || mark.emphasis
        ? 2.5
        : node.kind === 'function'
          ? 0
          : 1,
    isBorderDouble,
    halo: mark.emphasis && halos[mark.emphasis],
    opacity: mark.isFaded ? FADED : 1,
    label: labelOf(node, mark, isLabelInside),
    labelColour: mark.cost !== null && node.kind === 'function' ? palette.costly : palette.text,
    fontSize: isLabelInside
      ? Math.min(FONT_SIZE + 3, (1.5 * size) / letters, (0.75 * size) / lines)
      : FONT_SIZE,
    isLabelInside,
  };
}

function outlineOf({ kind, hardness = 'soft' }: DiagramNode): Outline {
  if (kind === 'function') return FUNCTION_OUTLINES[hardness];
  return kind === 'fold' ? 'hexagon' : 'ellipse';
}

function labelOf(node: DiagramNode, { value, cost, emphasis }: Mark, isInside: boolean): string {
  const name = shortened(node.name, LONG_NAME);
  if (node.kind === 'function') return cost ?? (emphasis === 'selected' ? name : '');
  const shown =
    value === null ? name : name + (isInside ? '\n' : ' = ') + shortened(value, LONG_NAME);
  return cost === null ? shown : `${shown}\n(${cost})`;
}

function edgeLook(encoding: Encoding, edge: DiagramEdge, mark: Mark, pen: number): EdgeLook {
  const { diagram, palette } = encoding;
  const hardness = edge.hardness ?? 'soft';
  const isSpoke = diagram.nodes[edge.target].kind === 'function';
  const isCostly = mark.cost !== null;
  const isRaised = mark.emphasis !== null || isCostly;
  const crowding = Math.min(1, (3 * diagram.nodes.length) / diagram.edges.length) ** 0.35;
  const strength = 0.6 + 0.4 * (shareOf(edge.tightness, encoding.tightness) ?? 0.6);
  const width = encoding.bundleWidth(edge.functions.length) * pen * crowding;
  return {
    key: edge.key,
    source: diagram.nodes[edge.source].key,
    target: diagram.nodes[edge.target].key,
    colour: mark.emphasis ? palette.selected : isCostly ? palette.costly : palette[hardness],
    width: isRaised ? width + (mark.emphasis === 'selected' ? 1.2 : 0.5) * pen : width,
    dashes: DASHES[hardness].map((length) => length * pen),
    opacity: mark.isFaded ? FADED / 2 : isRaised ? 1 : strength * crowding,
    isRaised,
    label: isSpoke ? '' : (mark.cost ?? ''),
    labelColour: palette.costly,
    fontSize: FONT_SIZE,
  };
}
