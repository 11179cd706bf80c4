/** The two halves of the inspector's body. */
import { useState, type ReactElement, type ReactNode } from 'react';
import { Count, TabbedPane, type PaneTab } from '../controls/TabbedPane';
import styles from './Inspector.module.css';

export interface PaneView {
  readonly label: string;
  readonly count?: number;
  readonly content: ReactNode;
}

/** Shows one of its views. The user's choice holds for later selections that have that view. */
export function Pane({
  label,
  views,
}: {
  readonly label: string;
  readonly views: readonly PaneView[];
}): ReactElement {
  const [chosen, choose] = useState('');
  const tabs = views.map((view): PaneTab<string> => ({
    ...view,
    id: view.label,
    badge: <Count value={view.count ?? 0} />,
  }));
  const selected = tabs.some(({ id }) => id === chosen) ? chosen : tabs[0].id;
  return (
    <div className={styles.pane}>
      <TabbedPane label={label} tabs={tabs} selected={selected} onSelect={choose} quiet />
    </div>
  );
}

export function Hint({ children }: { readonly children: ReactNode }): ReactElement {
  return <p className={styles.hint}>{children}</p>;
}
