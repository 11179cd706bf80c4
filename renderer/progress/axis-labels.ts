import { digitGroups } from '../run/figures';

const PREFIXES: readonly (readonly [number, string])[] = [
  [1e9, ' G'],
  [1e6, ' M'],
  [1e3, ' k'],
];

/** Labels for ticks `step` apart, with just the decimals that tell them apart. */
export function numberLabels(ticks: readonly number[], step: number): string[] {
  const decimals = decimalsOf(step);
  return ticks.map((tick) => digitGroups(tick.toFixed(decimals)).join('\u202f'));
}

export function nodeLabels(ticks: readonly number[], step: number): string[] {
  const [size, prefix] = PREFIXES.find(([size]) => step >= size / 2) ?? [1, ''];
  return inUnits(ticks, step, size, prefix);
}

export function timeLabels(ticks: readonly number[], step: number): string[] {
  if (step >= 3600) return inUnits(ticks, step, 3600, ' h');
  if (step >= 60) return inUnits(ticks, step, 60, ' min');
  return step >= 0.1 ? inUnits(ticks, step, 1, ' s') : inUnits(ticks, step, 0.001, ' ms');
}

/** 1, 2 and 5 times each power of ten from 10^`first` up to 10^`last`. */
export function decimalSteps(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, index) => first + index).flatMap((power) =>
    [1, 2, 5].map((digit) => Number(`${digit}e${power}`)),
  );
}

export const TIME_STEPS: readonly number[] = [
  ...decimalSteps(-4, 0),
  ...[10, 15, 30],
  ...[1, 2, 5, 10, 15, 30].map((minutes) => 60 * minutes),
  ...decimalSteps(0, 3).map((hours) => 3600 * hours),
];

function inUnits(ticks: readonly number[], step: number, size: number, unit: string): string[] {
  const scaled = ticks.map((tick) => tick / size);
  return numberLabels(scaled, step / size).map((label, index) =>
    ticks[index] === 0 ? '0' : label + unit,
  );
}

function decimalsOf(step: number): number {
  return Math.max(Math.ceil(-Math.log10(step) - 1e-9), 0);
}
