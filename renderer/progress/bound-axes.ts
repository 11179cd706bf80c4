/** The axes of a plot of bounds, in the colours of the current theme. */
import type uPlot from 'uplot';
import type { CostUnits } from '../../core/model/units';
import { themeColor, themeValue } from '../theme/theme';
import { decimalSteps, nodeLabels, numberLabels, TIME_STEPS, timeLabels } from './axis-labels';

const LABEL_CHARACTER_WIDTH = 7;

/** Time or nodes across, and cost up. */
export function boundAxes(units: CostUnits, overNodes: () => boolean): uPlot.Axis[] {
  return [
    {
      ...look(),
      size: 26,
      space: 80,
      incrs: () => (overNodes() ? decimalSteps(0, 15) : [...TIME_STEPS]),
      values: (_plot, ticks, _axis, _space, step) =>
        overNodes() ? nodeLabels(ticks, step) : timeLabels(ticks, step),
    },
    {
      ...look(),
      space: 26,
      incrs: decimalSteps(-units.precision, 16),
      values: (_plot, ticks, _axis, _space, step) => numberLabels(ticks, step),
      size: (_plot, labels: string[] | null) =>
        16 + LABEL_CHARACTER_WIDTH * Math.max(3, ...(labels ?? []).map(({ length }) => length)),
    },
  ];
}

export function gapAxis(): uPlot.Axis {
  return {
    ...look(),
    scale: 'gap',
    side: 1,
    size: 50,
    space: 26,
    incrs: [25, 50, 100],
    grid: { show: false },
    values: (_plot, ticks) => ticks.map((tick) => `${tick} %`),
  };
}

function look(): uPlot.Axis {
  return {
    stroke: themeColor('text-muted'),
    font: `${themeValue('--text-xs')} ${themeValue('--font-ui')}`,
    grid: { stroke: themeColor('grid'), width: 1 },
    ticks: { show: false },
    gap: 6,
  };
}
