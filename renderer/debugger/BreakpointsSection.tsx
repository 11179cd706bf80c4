import { CircleOff, CirclePlus } from 'lucide-react';
import { useId, type ReactElement } from 'react';
import { runCommand } from '../commands/dispatch';
import { Checkbox } from '../controls/Checkbox';
import { IconButton } from '../controls/IconButton';
import type { DocumentId } from '../documents/document';
import { activeRun } from '../run/run-slice';
import { useStore } from '../store/store';
import { activeBreakpoints, hasAny } from './breakpoints-slice';
import { ConditionField } from './ConditionField';
import { parseBound, parseDepth } from './conditions';
import styles from './Debug.module.css';
import { PartBreakpoints } from './PartBreakpoints';
import { SectionHeading } from './SectionHeading';
import { selectedPart } from './toggling';

export function BreakpointsSection({ id }: { readonly id: DocumentId }): ReactElement {
  const checkbox = useId();
  const breakpoints = useStore(activeBreakpoints);
  const change = useStore((state) => state.changeBreakpoints);
  const running = useStore((state) => activeRun(state)?.phase.kind === 'running');
  const hasSelection = useStore((state) => selectedPart(state) !== null);
  return (
    <section aria-label="Breakpoints">
      <SectionHeading title="Breakpoints">
        <IconButton
          icon={CirclePlus}
          label="Toggle a breakpoint on the selection"
          disabled={!hasSelection}
          onClick={() => runCommand('debug.break.toggle')}
        />
        <IconButton
          icon={CircleOff}
          label="Remove all breakpoints"
          disabled={!hasAny(breakpoints)}
          onClick={() => runCommand('debug.break.clear')}
        />
      </SectionHeading>
      <div className={styles.setting}>
        <label htmlFor={checkbox}>On each solution</label>
        <Checkbox
          id={checkbox}
          checked={breakpoints.solution}
          onChange={(solution) => change(id, { solution })}
        />
      </div>
      <ConditionField
        label="At depth"
        help="At each node of this depth. The root has depth 0."
        placeholder="Off"
        value={breakpoints.depth}
        parse={parseDepth}
        expected="a whole number"
        deferred={running}
        onChange={(depth) => change(id, { depth })}
      />
      <ConditionField
        label="At bound"
        help="Once, when the proved bound reaches this cost, in the file’s units."
        placeholder="Off"
        value={breakpoints.bound}
        parse={parseBound}
        expected="a decimal number"
        deferred={running}
        onChange={(bound) => change(id, { bound })}
      />
      <PartBreakpoints id={id} />
    </section>
  );
}
