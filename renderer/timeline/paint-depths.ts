/** Draws a `DepthPlot`, in the colours of the current theme. */
import {
  decimalSteps,
  nodeLabels,
  numberLabels,
  TIME_STEPS,
  timeLabels,
} from '../progress/axis-labels';
import type { Position } from '../progress/plot-pointer';
import { themeColor, themeValue } from '../theme/theme';
import type { DepthPlot } from './depth-plot';

export const MARGIN = { left: 44, top: 10, right: 24, bottom: 24 };

const WHOLE_STEPS = decimalSteps(0, 8);
/** Up to this many nodes, each has a dot. */
const MAX_DOTS = 200;

export function paintDepths(canvas: HTMLCanvasElement, plot: DepthPlot): void {
  canvas.width = (plot.size.width + MARGIN.left + MARGIN.right) * devicePixelRatio;
  canvas.height = (plot.size.height + MARGIN.top + MARGIN.bottom) * devicePixelRatio;
  const context = canvas.getContext('2d');
  if (!context) return;
  context.scale(devicePixelRatio, devicePixelRatio);
  context.translate(MARGIN.left, MARGIN.top);
  paintAxes(context, plot);
  paintCourse(context, plot);
  context.fillStyle = themeColor('success');
  context.strokeStyle = themeColor('background');
  for (const { solution } of plot.columns) {
    if (solution !== null) paintDiamond(context, plot.positionOf(solution));
  }
}

function paintAxes(context: CanvasRenderingContext2D, plot: DepthPlot): void {
  const { width, height } = plot.size;
  const overNodes = plot.axis === 'nodes';
  const across = ticks(plot.start, plot.extent, width / 80, overNodes ? WHOLE_STEPS : TIME_STEPS);
  const down = ticks(0, plot.deepest, height / 26, WHOLE_STEPS);
  context.fillStyle = themeColor('grid');
  for (const place of across.places) context.fillRect(Math.round(plot.leftAt(place)), 0, 1, height);
  for (const depth of down.places) context.fillRect(0, Math.round(plot.topAt(depth)), width, 1);

  context.font = `${themeValue('--text-xs')} ${themeValue('--font-ui')}`;
  context.fillStyle = themeColor('text-muted');
  context.textBaseline = 'middle';
  context.textAlign = 'center';
  (overNodes ? nodeLabels : timeLabels)(across.places, across.step).forEach((label, at) =>
    context.fillText(label, plot.leftAt(across.places[at]), height + 14),
  );
  context.textAlign = 'right';
  numberLabels(down.places, down.step).forEach((label, at) =>
    context.fillText(label, -8, plot.topAt(down.places[at])),
  );
}

function ticks(
  start: number,
  extent: number,
  most: number,
  steps: readonly number[],
): { places: number[]; step: number } {
  const step = steps.find((each) => extent / each <= most) ?? extent;
  const first = Math.ceil(start / step);
  const length = Math.floor((start + extent) / step) - first + 1;
  return { places: Array.from({ length }, (_, at) => (first + at) * step), step };
}

/** Each column is a bar over its depths, and a line crosses the gaps between columns. */
function paintCourse(context: CanvasRenderingContext2D, plot: DepthPlot): void {
  context.fillStyle = context.strokeStyle = themeColor('series-1');
  context.globalAlpha = 0.7;
  context.beginPath();
  plot.columns.forEach(({ left, least, greatest, first }, at) => {
    context.fillRect(left, plot.topAt(least), 1, plot.topAt(greatest - least) + 1);
    const before = plot.columns[Math.max(at - 1, 0)];
    if (at === 0 || (before.left + 1 === left && first - before.first > 2)) return;
    const [from, to] = [plot.positionOf(first - 1), plot.positionOf(first)];
    context.moveTo(from.left, from.top);
    context.lineTo(to.left, to.top);
  });
  context.stroke();
  context.globalAlpha = 1;
  for (let id = 0; plot.shown <= MAX_DOTS && id < plot.shown; id++) {
    const { left, top } = plot.positionOf(id);
    context.fillRect(left - 1.5, top - 1.5, 3, 3);
  }
}

function paintDiamond(context: CanvasRenderingContext2D, { left, top }: Position): void {
  const diamond = new Path2D(`M${left} ${top - 5}l5 5l-5 5l-5 -5z`);
  context.fill(diamond);
  context.stroke(diamond);
}
