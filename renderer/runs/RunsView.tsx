import { Ellipsis, FolderOpen, History } from 'lucide-react';
import type { ReactElement } from 'react';
import { runCommand } from '../commands/dispatch';
import { Banner } from '../controls/Banner';
import { Button } from '../controls/Button';
import { Checkbox } from '../controls/Checkbox';
import { EmptyState } from '../controls/EmptyState';
import { IconButton } from '../controls/IconButton';
import { Menu } from '../controls/Menu';
import type { ModelDocument } from '../documents/document';
import { attempt } from '../notices/attempt';
import { Cost } from '../run/Cost';
import { currentBounds, statusWord } from '../run/run-report';
import { isRunStale } from '../run/run-slice';
import { useStore } from '../store/store';
import { RUN_ACTIONS } from './run-actions';
import { currentRun, MAX_RUNS_PER_MODEL, titleOf, type HistoryEntry } from './history';
import { effortOf, flagsOf } from './run-figures';
import styles from './Runs.module.css';

export function RunsView(): ReactElement {
  const history = useStore((state) => state.history);
  const documents = useStore((state) => state.documents);
  const jobs = useStore((state) => state.runJobs);
  const open = (
    <Button icon={FolderOpen} onClick={() => runCommand('runs.file.open')}>
      Open run…
    </Button>
  );
  return (
    <div className={styles.view}>
      {jobs.map(({ label, cancel }, index) => (
        <Banner key={index} actions={<Button onClick={cancel}>Cancel</Button>}>
          {label}
        </Banner>
      ))}
      {history.length === 0 ? (
        <EmptyState icon={History} title="No runs yet" action={open}>
          Each run is listed here, to be shown again, compared or saved.
        </EmptyState>
      ) : (
        <>
          <div className={styles.models}>
            {documents.map((document) => (
              <ModelRuns
                key={document.id}
                document={document}
                entries={history.filter(({ documentId }) => documentId === document.id)}
              />
            ))}
          </div>
          <div className={styles.footer}>
            <span>Tick two to compare.</span>
            {open}
          </div>
        </>
      )}
    </div>
  );
}

interface ModelRunsProps {
  readonly document: ModelDocument;
  readonly entries: readonly HistoryEntry[];
}

function ModelRuns({ document, entries }: ModelRunsProps): ReactElement | null {
  if (entries.length === 0) return null;
  return (
    <section>
      <h3 className={styles.model}>{document.name}</h3>
      <ul aria-label={`Runs of ${document.name}`} className={styles.runs}>
        {entries.toReversed().map((entry) => (
          <RunRow key={entry.run.id} document={document} entry={entry} />
        ))}
      </ul>
      {entries.length >= MAX_RUNS_PER_MODEL && (
        <p className={styles.limit}>Only the last {MAX_RUNS_PER_MODEL} runs are kept.</p>
      )}
    </section>
  );
}

interface RunRowProps {
  readonly document: ModelDocument;
  readonly entry: HistoryEntry;
}

function RunRow({ document, entry }: RunRowProps): ReactElement {
  const run = useStore((state) => currentRun(entry, state.runs));
  const isShown = useStore(
    (state) => state.activeDocumentId === document.id && state.runs.get(document.id) === run,
  );
  const isCompared = useStore((state) => state.comparedRuns.includes(run.id));
  const { showRun, toggleCompared } = useStore.getState();
  const title = titleOf(entry);
  const status = statusWord(run);
  const { best } = currentBounds(run);
  const flags = flagsOf(run);
  return (
    <li className={styles.run} aria-current={isShown}>
      <Checkbox
        aria-label={`Compare ${title}`}
        title="Compare"
        checked={isCompared}
        disabled={!run.results}
        onChange={() => toggleCompared(run.id)}
      />
      <button type="button" className={styles.summary} onClick={() => showRun(run.id)}>
        <span className={styles.headline}>
          <b title={title}>{title}</b> <span data-status={status}>{status}</span>{' '}
          {best !== null && <Cost text={best} />}
        </span>{' '}
        <span>{effortOf(run)}</span> {flags !== '' && <code title={flags}>{flags}</code>}
        {isRunStale(run, document) && <em>Of an older text</em>}
        {entry.treeDropped && <em>Tree dropped to save memory</em>}
      </button>
      <Menu
        align="end"
        trigger={<IconButton icon={Ellipsis} label={`Actions for ${title}`} />}
        items={RUN_ACTIONS.map((action) => ({
          label: action.title,
          disabled: !action.suits(run),
          onSelect: () => attempt(() => action.run(useStore.getState(), run)),
        }))}
      />
    </li>
  );
}
