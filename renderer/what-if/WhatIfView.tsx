import { FlaskConical } from 'lucide-react';
import type { ReactElement } from 'react';
import { Banner } from '../controls/Banner';
import { EmptyState } from '../controls/EmptyState';
import { Count, TabbedPane, type PaneTab } from '../controls/TabbedPane';
import { useStore } from '../store/store';
import { DraftPage } from './DraftPage';
import { RestrictionsPage } from './RestrictionsPage';
import { useVocabulary } from './use-answers';
import { activeWhatIf, type WhatIfPage } from './what-if-slice';
import styles from './WhatIf.module.css';

export function WhatIfView(): ReactElement {
  const id = useStore((state) => state.activeDocumentId);
  const page = useStore((state) => state.whatIfPage);
  const reveal = useStore((state) => state.revealWhatIf);
  const count = useStore((state) => activeWhatIf(state).restrictions.length);
  const { answer: vocabulary, outOfDate, failure } = useVocabulary();
  if (id === null || !vocabulary) {
    const waiting = outOfDate ? 'The model has errors' : 'Reading the model…';
    return (
      <EmptyState icon={FlaskConical} title={id === null ? 'No model is open' : waiting}>
        {failure ?? 'Here you can fix or forbid values, or edit a solution, and see what follows.'}
      </EmptyState>
    );
  }

  const tabs: PaneTab<WhatIfPage>[] = [
    {
      id: 'restrictions',
      label: 'Restrictions',
      badge: <Count value={count} />,
      content: <RestrictionsPage id={id} vocabulary={vocabulary} />,
    },
    {
      id: 'solution',
      label: 'Edit solution',
      content: <DraftPage id={id} vocabulary={vocabulary} />,
    },
  ];
  return (
    <div key={id} className={styles.page}>
      {outOfDate && <Banner tone="warning">This is the last version without errors.</Banner>}
      <div className={styles.rest}>
        <TabbedPane label="What to try" tabs={tabs} selected={page} onSelect={reveal} quiet />
      </div>
    </div>
  );
}
