/**
 * A picture as one SVG path for each ink, under its texts. That keeps a canvas to a few calls
 * however many nodes it shows, and the same figure becomes a file.
 */
import type { Size } from '../../controls/size';
import { FONT, type Ink, type Shape } from '../../graph/drawing/drawing';
import { toSvg } from '../../graph/drawing/svg';

export type Text = Extract<Shape, { kind: 'text' }>;

type Context = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

/** From the lowest up. */
export const LAYER = {
  paper: 0,
  ground: 1,
  edges: 2,
  path: 3,
  nodes: 4,
  solutions: 5,
  rings: 6,
} as const;

interface Path {
  readonly layer: number;
  readonly ink: Ink;
  outline: string;
}

export class Figure {
  readonly texts: Text[] = [];
  private readonly paths = new Map<string, Path>();

  add(layer: number, ink: Ink, outline: string): void {
    const key = `${layer} ${ink.fill} ${ink.stroke} ${ink.strokeWidth} ${ink.dashes?.[0]}`;
    const path = this.paths.get(key);
    if (path) path.outline += outline;
    else this.paths.set(key, { layer, ink, outline });
  }

  paint(context: Context): void {
    for (const { ink, outline } of this.layered()) {
      const path = new Path2D(outline);
      dip(context, ink);
      if (ink.fill) context.fill(path);
      if (ink.stroke) context.stroke(path);
    }
    context.textBaseline = 'middle';
    for (const text of this.texts) {
      dip(context, text);
      context.font = `${text.size}px ${FONT}`;
      context.textAlign = text.anchor === 'middle' ? 'center' : text.anchor;
      if (text.stroke) context.strokeText(text.text, text.x, text.y);
      context.fillText(text.text, text.x, text.y);
    }
  }

  toSvg({ width, height }: Size): string {
    const paths = this.layered().map(({ ink, outline }) => {
      const { fill = 'none', stroke = 'none', strokeWidth = 1, dashes = [0] } = ink;
      const pen = `stroke-width="${strokeWidth}" stroke-dasharray="${dashes.join(' ')}"`;
      return `<path fill="${fill}" stroke="${stroke}" ${pen} d="${outline}"/>`;
    });
    const frame = `width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"`;
    return [
      `<svg xmlns="http://www.w3.org/2000/svg" ${frame} stroke-linejoin="round">`,
      ...paths,
      `${toSvg({ width, height, shapes: this.texts })}</svg>\n`,
    ].join('\n');
  }

  private layered(): Path[] {
    return [...this.paths.values()].sort((a, b) => a.layer - b.layer);
  }
}

function dip(context: Context, { fill, stroke, strokeWidth = 1, dashes = [] }: Ink): void {
  if (fill) context.fillStyle = fill;
  if (!stroke) return;
  context.strokeStyle = stroke;
  context.lineWidth = strokeWidth;
  context.lineJoin = 'round';
  context.setLineDash(dashes);
}
