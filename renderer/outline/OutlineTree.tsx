import { ChevronDown, ChevronRight } from 'lucide-react';
import { useMemo, useState, type HTMLAttributes, type ReactElement } from 'react';
import { labelOf, noteOf, type Names } from '../analysis/names';
import { ActionList } from '../controls/ActionList';
import { formatCount } from '../run/figures';
import { isPart, selectedIndices, type Part } from '../selection/selection';
import { selectionAt } from '../selection/selection-slice';
import { useStore } from '../store/store';
import { rowAt, rowCount, rowOf } from './outline-rows';
import styles from './Outline.module.css';

export interface Outline {
  readonly version: number;
  readonly names: Names;
  /** What passes the filter. */
  readonly matches: Record<Part['kind'], Int32Array>;
}

const KINDS = ['variable', 'function'] as const;
const TITLES = { variable: 'Variables', function: 'Functions' };

export function OutlineTree({ outline }: { readonly outline: Outline }): ReactElement {
  const { version, names, matches } = outline;
  const selection = useStore((state) => selectionAt(state, version));
  const select = useStore((state) => state.select);
  const [open, setOpen] = useState({ variable: true, function: true });
  const groups = KINDS.map((kind) => ({ kind, indices: matches[kind], open: open[kind] }));
  const lit = useMemo(
    () => ({
      variable: new Set(selectedIndices(selection, 'variable')),
      function: new Set(selectedIndices(selection, 'function')),
    }),
    [selection],
  );

  function activate(row: number): void {
    const { group, part } = rowAt(groups, row);
    if (part) select(part, { version, origin: 'outline' });
    else setOpen({ ...open, [group.kind]: !group.open });
  }

  function onKey(key: string, row: number): number | undefined {
    const { group, part } = rowAt(groups, row);
    if (part)
      return key === 'ArrowLeft' ? rowCount(groups.slice(0, groups.indexOf(group))) : undefined;
    if (key !== (group.open ? 'ArrowLeft' : 'ArrowRight')) return undefined;
    activate(row);
    return row;
  }

  function describe(row: number): HTMLAttributes<HTMLDivElement> {
    const { group, part } = rowAt(groups, row);
    const Chevron = group.open ? ChevronDown : ChevronRight;
    if (!part) {
      return {
        'aria-level': 1,
        'aria-expanded': group.open,
        children: (
          <>
            <Chevron size={14} aria-hidden />
            <span className={styles.heading}>{TITLES[group.kind]}</span>{' '}
            <span className={styles.note}>{formatCount(group.indices.length)}</span>
          </>
        ),
      };
    }
    const [label, note] = [labelOf(names, part), noteOf(names, part)];
    return {
      title: `${label}: ${note}`,
      'aria-level': 2,
      'aria-selected': lit[part.kind].has(part.index),
      children: (
        <>
          <span className={styles.name}>{label}</span> <span className={styles.note}>{note}</span>
        </>
      ),
    };
  }

  return (
    <ActionList
      role="tree"
      label="Outline"
      count={rowCount(groups)}
      row={describe}
      onActivate={activate}
      onKey={onKey}
      reveal={selection && isPart(selection) ? rowOf(groups, selection) : undefined}
    />
  );
}
