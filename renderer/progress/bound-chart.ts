/** Sets up uPlot to draw a run's bounds, in the colours of the current theme. */
import uPlot from 'uplot';
import 'uplot/dist/uPlot.min.css';
import type { Size } from '../controls/size';
import type { CostUnits } from '../../core/model/units';
import { themeColor } from '../theme/theme';
import { boundAxes, gapAxis } from './bound-axes';
import { nearRange, type PlotData } from './plot-data';
import { placeMarkers, readAt, type Reading } from './plot-pointer';

export interface Scene {
  readonly data: PlotData;
  readonly chosen: number | null;
  /** Where the replay stands on the horizontal axis, if there is one. */
  readonly moment: number | null;
}

export interface ChartListener {
  onRead(reading: Reading | null): void;
  onPick(solution: number): void;
}

export interface BoundChart {
  show(scene: Scene): void;
  destroy(): void;
}

const MARKER_RADIUS = 2.5;
const CHOSEN_RADIUS = 5;

export function createBoundChart(
  parent: HTMLElement,
  units: CostUnits,
  listener: ChartListener,
): BoundChart {
  let scene: Scene | null = null;
  let reading: Reading | null = null;

  function read(plot: uPlot): void {
    const { left = -1, top = -1 } = plot.cursor;
    reading = scene && left >= 0 ? readAt(scene.data, plotSize(plot), { left, top }) : null;
    plot.over.style.cursor = typeof reading?.solution === 'number' ? 'pointer' : '';
    listener.onRead(reading);
  }

  const plot = new uPlot(
    {
      width: parent.clientWidth,
      height: parent.clientHeight,
      padding: [8, 0, 0, 0],
      legend: { show: false },
      cursor: { y: false, points: { show: false }, drag: { x: false, y: false } },
      scales: {
        x: { time: false, range: () => scene?.data.xRange ?? [0, 1] },
        y: { range: () => scene?.data.yRange ?? [0, 1] },
        gap: { range: (_plot, _min, max) => [0, Math.max(100, max)] },
      },
      series: series(),
      bands: [
        {
          series: units.direction === 'minimise' ? [2, 3] : [3, 2],
          fill: `${themeColor('series-1')}1f`,
        },
      ],
      axes: [...boundAxes(units, () => scene?.data.axis === 'nodes'), gapAxis()],
      hooks: {
        draw: [
          (drawn) => scene && drawMarkers(drawn, scene),
          (drawn) => scene && drawMoment(drawn, scene),
        ],
        setCursor: [read],
      },
    },
    [[], [], [], []],
    parent,
  );
  plot.over.addEventListener('click', () => {
    if (typeof reading?.solution === 'number') listener.onPick(reading.solution);
  });
  const observer = new ResizeObserver(() =>
    plot.setSize({ width: parent.clientWidth, height: parent.clientHeight }),
  );
  observer.observe(parent);

  return {
    show(next) {
      scene = next;
      const { x, gapPercent, best, bound, yRange } = next.data;
      plot.setData([x, gapPercent, nearRange(best, yRange), nearRange(bound, yRange)]);
    },
    destroy() {
      observer.disconnect();
      plot.destroy();
    },
  };
}

function series(): uPlot.Series[] {
  const steps = { paths: uPlot.paths.stepped?.({ align: 1 }), points: { show: false } };
  return [
    {},
    { ...steps, scale: 'gap', stroke: themeColor('series-6'), width: 1, dash: [2, 3] },
    { ...steps, stroke: themeColor('series-1'), width: 2 },
    { ...steps, stroke: themeColor('series-2'), width: 2 },
  ];
}

function plotSize({ bbox }: uPlot): Size {
  return { width: bbox.width / uPlot.pxRatio, height: bbox.height / uPlot.pxRatio };
}

/** A solution is a dot, hollow if it is off the scale. The chosen one has a ring. */
function drawMarkers(plot: uPlot, { data, chosen }: Scene): void {
  const { ctx: context, bbox } = plot;
  const [dots, hollows, ring] = [new Path2D(), new Path2D(), new Path2D()];
  for (const { left, top, solution, offScale } of placeMarkers(data, plotSize(plot))) {
    addCircle(offScale ? hollows : dots, left, top, MARKER_RADIUS);
    if (solution === chosen) addCircle(ring, left, top, CHOSEN_RADIUS);
  }
  context.save();
  context.setTransform(uPlot.pxRatio, 0, 0, uPlot.pxRatio, bbox.left, bbox.top);
  context.setLineDash([]);
  context.lineWidth = 1.25;
  context.strokeStyle = themeColor('series-1');
  context.fillStyle = themeColor('background');
  context.fill(hollows);
  context.stroke(hollows);
  context.fillStyle = themeColor('series-1');
  context.fill(dots);
  context.strokeStyle = themeColor('text');
  context.stroke(ring);
  context.restore();
}

/** A line, with a veil over all that came later. */
function drawMoment({ ctx: context, bbox }: uPlot, { data, moment }: Scene): void {
  if (moment === null) return;
  const left = bbox.width * Math.min(moment / data.xRange[1], 1);
  context.save();
  context.fillStyle = `${themeColor('background')}a6`;
  context.fillRect(bbox.left + left, bbox.top, bbox.width - left, bbox.height);
  context.fillStyle = themeColor('text');
  context.fillRect(bbox.left + left, bbox.top, 1.5 * uPlot.pxRatio, bbox.height);
  context.restore();
}

function addCircle(path: Path2D, x: number, y: number, radius: number): void {
  path.moveTo(x + radius, y);
  path.arc(x, y, radius, 0, 2 * Math.PI);
}
