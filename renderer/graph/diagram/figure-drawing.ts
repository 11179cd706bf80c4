import { LETTER_WIDTH, shifted, type Drawing, type Shape } from '../drawing/drawing';
import { boxAround, type Box, type Point } from '../layout/geometry';
import type { EdgeLook, Figure, NodeLook } from './figure';

export const HALO_WIDTH = 7;
const MARGIN = 16;

/** Around the nodes and their labels. */
export function figureBox(nodes: readonly NodeLook[]): Box {
  return boxAround(
    nodes.map(({ x, y, size, isLabelInside, label, fontSize }) => {
      const labelled = Math.max(size / 2 + fontSize, (label.length * fontSize * LETTER_WIDTH) / 2);
      return { x, y, radius: MARGIN + (isLabelInside ? size / 2 : labelled) };
    }),
  );
}

/** The whole figure as plain shapes, as cytoscape draws it. */
export function figureDrawing({ nodes, edges }: Figure, background: string): Drawing {
  const places = new Map(nodes.map((node): [string, Point] => [node.key, node]));
  const lines: Shape[] = [];
  const costs: Shape[] = [];
  for (const edge of edges.toSorted((a, b) => Number(a.isRaised) - Number(b.isRaised))) {
    const [from, to] = [places.get(edge.source), places.get(edge.target)];
    if (!from || !to) continue;
    const { colour: stroke, width: strokeWidth, dashes, opacity } = edge;
    lines.push({
      kind: 'line',
      x: from.x,
      y: from.y,
      toX: to.x,
      toY: to.y,
      stroke,
      strokeWidth,
      dashes,
      opacity,
    });
    costs.push(...text(edge, { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 }, background));
  }
  const names = nodes.flatMap((node) => {
    if (node.isLabelInside) return text(node, node, undefined);
    const height = (node.label.split('\n').length + 0.5) * node.fontSize;
    return text(node, { x: node.x, y: node.y + (node.size + height) / 2 }, background);
  });
  const { left, top, width, height } = figureBox(nodes);
  const shapes = [...lines, ...nodes.flatMap((node) => body(node, background)), ...costs, ...names];
  return { width, height, shapes: shifted(shapes, -left, -top) };
}

function body(node: NodeLook, background: string): Shape[] {
  const { x, y, outline, size, opacity, fill, border, borderWidth, halo } = node;
  const mark = { kind: 'mark', x, y, outline, size, opacity } as const;
  const shapes: Shape[] = [
    { ...mark, fill, ...(borderWidth > 0 && { stroke: border, strokeWidth: borderWidth }) },
  ];
  if (halo)
    shapes.unshift({
      ...mark,
      outline: 'ellipse',
      size: size + 2 * HALO_WIDTH,
      fill: halo,
      opacity: 0.4,
    });
  if (node.isBorderDouble)
    shapes.push({ ...mark, stroke: background, strokeWidth: borderWidth / 3 });
  return shapes;
}

function text(look: NodeLook | EdgeLook, { x, y }: Point, halo: string | undefined): Shape[] {
  const { label, labelColour, fontSize, opacity } = look;
  if (label === '') return [];
  return label.split('\n').map((line, index, lines) => ({
    kind: 'text',
    x,
    y: y + (index - (lines.length - 1) / 2) * fontSize,
    text: line,
    size: fontSize,
    anchor: 'middle',
    fill: labelColour,
    opacity,
    ...(halo && { stroke: halo, strokeWidth: 3 }),
  }));
}
