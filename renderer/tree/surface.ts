import type { Size } from '../controls/size';
import type { Figure } from './drawing/figure';

/** Replaces what a canvas of this size shows, at the screen's resolution. */
export function paintOn(canvas: HTMLCanvasElement, size: Size, ...figures: Figure[]): void {
  const width = Math.round(size.width * devicePixelRatio);
  const height = Math.round(size.height * devicePixelRatio);
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  const context = canvas.getContext('2d');
  if (!context) return;
  context.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
  context.clearRect(0, 0, size.width, size.height);
  for (const figure of figures) figure.paint(context);
}
