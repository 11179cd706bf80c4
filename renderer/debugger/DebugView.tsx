import { Bug } from 'lucide-react';
import type { ReactElement } from 'react';
import { EmptyState } from '../controls/EmptyState';
import { WhySection } from '../explain/WhySection';
import { useStore } from '../store/store';
import { BreakpointsSection } from './BreakpointsSection';
import styles from './Debug.module.css';

export function DebugView(): ReactElement {
  const id = useStore((state) => state.activeDocumentId);
  if (id === null) {
    return (
      <EmptyState icon={Bug} title="No model is open">
        Open one to set breakpoints, and to ask why it has no solution, or no better one.
      </EmptyState>
    );
  }
  return (
    <div key={id} className={styles.view}>
      <BreakpointsSection id={id} />
      <WhySection id={id} />
    </div>
  );
}
