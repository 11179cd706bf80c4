import { CORNERS, FONT, type Drawing, type Shape } from './drawing';

type Context = OffscreenCanvasRenderingContext2D;

const MIN_TEXT_PIXELS = 3;

/** `scale` is the number of pixels to a unit of the drawing. */
export function paint({ width, height, shapes }: Drawing, scale: number): OffscreenCanvas {
  const canvas = new OffscreenCanvas(Math.ceil(width * scale), Math.ceil(height * scale));
  const context = canvas.getContext('2d');
  if (!context) throw new Error('there is no memory left for the picture');
  context.scale(scale, scale);
  context.textBaseline = 'middle';
  context.lineJoin = 'round';
  for (const shape of shapes) {
    if (shape.kind === 'text' && shape.size * scale < MIN_TEXT_PIXELS) continue;
    context.globalAlpha = shape.opacity ?? 1;
    if (shape.fill) context.fillStyle = shape.fill;
    if (shape.stroke) {
      context.strokeStyle = shape.stroke;
      context.lineWidth = shape.strokeWidth ?? 1;
      context.setLineDash(shape.dashes ?? []);
    }
    if (shape.kind === 'text') write(context, shape);
    else draw(context, shape);
  }
  return canvas;
}

function write(context: Context, shape: Extract<Shape, { kind: 'text' }>): void {
  context.save();
  context.font = `${shape.size}px ${FONT}`;
  context.textAlign = shape.anchor === 'middle' ? 'center' : shape.anchor;
  context.translate(shape.x, shape.y);
  if (shape.turned) context.rotate(-Math.PI / 2);
  if (shape.stroke) context.strokeText(shape.text, 0, 0);
  context.fillText(shape.text, 0, 0);
  context.restore();
}

function draw(context: Context, shape: Exclude<Shape, { kind: 'text' }>): void {
  const { x, y } = shape;
  context.beginPath();
  if (shape.kind === 'line') {
    context.moveTo(x, y);
    context.lineTo(shape.toX, shape.toY);
  } else if (shape.kind === 'box') {
    context.rect(x, y, shape.width, shape.height);
  } else if (shape.outline === 'ellipse') {
    context.arc(x, y, shape.size / 2, 0, 2 * Math.PI);
  } else {
    for (const [dx, dy] of CORNERS[shape.outline]) {
      context.lineTo(x + (dx * shape.size) / 2, y + (dy * shape.size) / 2);
    }
    context.closePath();
  }
  if (shape.fill) context.fill();
  if (shape.stroke) context.stroke();
}
