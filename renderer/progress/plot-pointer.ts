/** What lies under the pointer in the plot. Positions are pixels from its top left corner. */
import type { Size } from '../controls/size';
import type { BoundPoint } from './bound-series';
import type { PlotData } from './plot-data';

export interface Position {
  readonly left: number;
  readonly top: number;
}

export interface PlacedMarker extends Position {
  readonly solution: number;
  readonly point: number;
  /** Too poor for the scale, and so drawn at its edge. */
  readonly offScale: boolean;
}

export interface Reading {
  readonly point: BoundPoint;
  /** Set if the pointer is on a solution's marker. */
  readonly solution: number | null;
}

const REACH = 10;

export function placeMarkers(data: PlotData, { width, height }: Size): PlacedMarker[] {
  const [low, high] = data.yRange;
  return data.markers.map(({ point, solution }) => {
    const top = (height * (high - (data.best[point] ?? high))) / (high - low);
    return {
      solution,
      point,
      left: (width * data.x[point]) / data.xRange[1],
      top: Math.min(Math.max(top, 0), height),
      offScale: top < 0 || top > height,
    };
  });
}

/** The nearest marker within reach, or else the bounds that held at that place on the axis. */
export function readAt(data: PlotData, size: Size, pointer: Position): Reading {
  let nearest: PlacedMarker | undefined;
  let least = REACH;
  for (const marker of placeMarkers(data, size)) {
    const distance = Math.hypot(marker.left - pointer.left, marker.top - pointer.top);
    if (distance > least) continue;
    least = distance;
    nearest = marker;
  }
  if (nearest) return { point: data.points[nearest.point], solution: nearest.solution };

  const x = (data.xRange[1] * pointer.left) / size.width;
  const index = data.x.findLastIndex((start) => start <= x);
  const held = index < 0 ? { ...data.points[0], bound: -Infinity, best: null } : data.points[index];
  return { point: { ...held, [data.axis]: x }, solution: null };
}
