import type { ReactElement } from 'react';
import type { Choice } from '../controls/choice';
import { SegmentedControl } from '../controls/SegmentedControl';
import { useStore } from '../store/store';
import type { Axis } from './plot-data';

const AXES: readonly Choice<Axis>[] = [
  { value: 'seconds', label: 'Time' },
  { value: 'nodes', label: 'Nodes' },
];

/** All the plots of a run share their horizontal axis. */
export function AxisChoice({ label }: { readonly label: string }): ReactElement {
  const axis = useStore((state) => state.plotView.axis);
  const changePlotView = useStore((state) => state.changePlotView);
  return (
    <SegmentedControl
      label={label}
      options={AXES}
      value={axis}
      onChange={(chosen) => changePlotView({ axis: chosen })}
    />
  );
}
