import { useEffect, useState, type ReactElement, type ReactNode } from 'react';
import {
  Group,
  Panel,
  Separator,
  usePanelRef,
  type LayoutChangedMeta,
} from 'react-resizable-panels';
import type { Dock } from './layout-slice';
import styles from './Workbench.module.css';

interface DockSplitProps {
  readonly edge: 'left' | 'right' | 'bottom';
  readonly label: string;
  readonly dock: Dock<string>;
  readonly minSize: number;
  /** The least that the dock leaves for the rest. */
  readonly minRest?: number;
  readonly onChange: (change: { open: boolean; size?: number }) => void;
  readonly docked: ReactNode;
  /** What takes the rest of the space. */
  readonly children: ReactNode;
}

/** A dock along one edge, which the user can resize, and close by dragging it shut. */
export function DockSplit({
  edge,
  label,
  dock,
  minSize,
  minRest = 120,
  onChange,
  docked,
  children,
}: DockSplitProps): ReactElement {
  const panel = usePanelRef();
  const [initialSize] = useState(dock.open ? dock.size : 0);

  useEffect(() => {
    if (!panel.current || panel.current.isCollapsed() !== dock.open) return;
    if (dock.open) panel.current.resize(dock.size);
    else panel.current.collapse();
  }, [panel, dock.open, dock.size]);

  function onLayoutChanged(_: unknown, { isUserInteraction }: LayoutChangedMeta): void {
    if (!isUserInteraction) return;
    // The size in pixels is known only once the new layout is drawn.
    requestAnimationFrame(() => {
      const size = Math.round(panel.current?.getSize().inPixels ?? 0);
      onChange(size > 0 ? { open: true, size } : { open: false });
    });
  }

  const parts = [
    <Panel
      key="dock"
      panelRef={panel}
      collapsible
      defaultSize={initialSize}
      minSize={minSize}
      groupResizeBehavior="preserve-pixel-size"
    >
      {dock.open && docked}
    </Panel>,
    <Separator key="separator" aria-label={`Resize the ${label}`} className={styles.separator} />,
    <Panel key="rest" minSize={minRest} style={{ overflow: 'hidden' }}>
      {children}
    </Panel>,
  ];
  return (
    <Group
      orientation={edge === 'bottom' ? 'vertical' : 'horizontal'}
      onLayoutChanged={onLayoutChanged}
    >
      {edge === 'left' ? parts : parts.reverse()}
    </Group>
  );
}
