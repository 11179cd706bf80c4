import type { LucideIcon } from 'lucide-react';
import { useId, useState, type ReactElement, type ReactNode } from 'react';
import { formatCount } from '../run/figures';
import { moveBetweenTabs } from './tab-keys';
import styles from './TabbedPane.module.css';
import { ViewBoundary } from './ViewBoundary';

export interface PaneTab<Id extends string> {
  readonly id: Id;
  readonly label: string;
  /** Stands in place of the label, which becomes its tooltip and, while selected, the heading. */
  readonly icon?: LucideIcon;
  /** Follows the label, such as a `Count`. */
  readonly badge?: ReactNode;
  readonly content: ReactNode;
}

interface TabbedPaneProps<Id extends string> {
  readonly label: string;
  readonly tabs: readonly PaneTab<Id>[];
  readonly selected: Id;
  readonly onSelect: (id: Id) => void;
  /** At the right of the tabs. */
  readonly actions?: ReactNode;
  /** Keeps a tab's content mounted, at its size, once it has been shown. */
  readonly keepHidden?: boolean;
  /** Smaller and plainer, for a pane within a view. */
  readonly quiet?: boolean;
}

/** A row of tabs over the selected one's content. */
export function TabbedPane<Id extends string>({
  label,
  tabs,
  selected,
  onSelect,
  actions,
  keepHidden = false,
  quiet = false,
}: TabbedPaneProps<Id>): ReactElement {
  const paneId = useId();
  const [visited, setVisited] = useState([selected]);
  if (!visited.includes(selected)) setVisited([...visited, selected]);
  const mounted = tabs.filter(({ id }) => (keepHidden ? visited.includes(id) : id === selected));
  const heading = tabs.find(({ id, icon }) => id === selected && icon)?.label;
  return (
    <section aria-label={label} className={styles.pane}>
      <div className={styles.header} data-quiet={quiet} data-heading={heading}>
        <div
          role="tablist"
          aria-label={label}
          className={styles.tabs}
          onKeyDown={(event) => moveBetweenTabs(event, (index) => onSelect(tabs[index].id))}
        >
          {tabs.map((tab) => (
            <button
              key={tab.id}
              id={`${paneId}-${tab.id}`}
              type="button"
              role="tab"
              aria-selected={tab.id === selected}
              aria-controls={`${paneId}-${tab.id}-panel`}
              tabIndex={tab.id === selected ? 0 : -1}
              aria-label={tab.icon && tab.label}
              title={tab.icon && tab.label}
              className={styles.tab}
              onClick={() => onSelect(tab.id)}
            >
              {tab.icon ? <tab.icon size={16} aria-hidden /> : tab.label} {tab.badge}
            </button>
          ))}
        </div>
        {actions}
      </div>
      <div className={styles.stack}>
        {mounted.map(({ id, content }) => (
          <div
            key={id}
            id={`${paneId}-${id}-panel`}
            role="tabpanel"
            aria-labelledby={`${paneId}-${id}`}
            inert={id !== selected}
            className={styles.content}
          >
            <ViewBoundary>{content}</ViewBoundary>
          </div>
        ))}
      </div>
    </section>
  );
}

export function Count({
  value,
  tone,
}: {
  readonly value: number;
  readonly tone?: 'error' | 'warning';
}): ReactElement | null {
  if (value === 0) return null;
  return (
    <span className={styles.count} data-tone={tone}>
      {formatCount(value)}
    </span>
  );
}
