import { ListTree } from 'lucide-react';
import { useCallback, useState, type ReactElement } from 'react';
import { models } from '../analysis/current-models';
import type { ModelService } from '../analysis/model-service';
import { useModelAnswer, type Question } from '../analysis/use-model-answer';
import { withNames } from '../analysis/with-names';
import { Banner } from '../controls/Banner';
import { EmptyState } from '../controls/EmptyState';
import { TextField } from '../controls/TextField';
import { useStore } from '../store/store';
import styles from './Outline.module.css';
import { OutlineTree, type Outline } from './OutlineTree';

export function OutlineView(): ReactElement {
  const id = useStore((state) => state.activeDocumentId);
  if (id !== null) return <FilteredOutline key={id} />;
  return (
    <EmptyState icon={ListTree} title="No model is open">
      Open one to list its variables and functions.
    </EmptyState>
  );
}

function FilteredOutline(): ReactElement {
  const [filter, setFilter] = useState('');
  const question = useCallback<Question<ModelService, Outline>>(
    async (service, id) => withNames(service, id, await service.outline(id, filter)),
    [filter],
  );
  const { answer, outOfDate, failure } = useModelAnswer(models, question);
  if (failure !== null)
    return <EmptyState title="No outline">It could not be made: {failure}.</EmptyState>;
  if (!answer && !outOfDate) return <EmptyState icon={ListTree} title="Reading the model…" />;
  if (!answer) {
    return (
      <EmptyState icon={ListTree} title="The model has errors">
        Correct them to list its variables and functions.
      </EmptyState>
    );
  }
  return (
    <>
      {outOfDate && <Banner tone="warning">Out of date: the text has errors.</Banner>}
      <div className={styles.filter}>
        <TextField
          aria-label="Filter the outline"
          placeholder="Filter by name or scope"
          value={filter}
          onChange={(event) => setFilter(event.target.value)}
        />
      </div>
      <OutlineTree outline={answer} />
    </>
  );
}
