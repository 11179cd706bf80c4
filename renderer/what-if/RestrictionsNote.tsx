import { FlaskConical } from 'lucide-react';
import type { ReactElement } from 'react';
import { countOf } from '../run/figures';
import { useStore } from '../store/store';
import { activeWhatIf } from './what-if-slice';
import styles from './WhatIf.module.css';

/** For the status bar, so that nobody takes Run for a run under their restrictions. */
export function RestrictionsNote(): ReactElement | null {
  const count = useStore((state) => activeWhatIf(state).restrictions.length);
  const reveal = useStore((state) => state.revealWhatIf);
  if (count === 0) return null;
  return (
    <button
      type="button"
      className={styles.note}
      title="Run solves the model as it is written. “Solve from here” obeys the restrictions."
      onClick={() => reveal('restrictions')}
    >
      <FlaskConical size={13} aria-hidden />
      Run ignores {countOf(count, 'restriction')}
    </button>
  );
}
