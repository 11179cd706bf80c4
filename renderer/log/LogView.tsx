import { Copy, ScrollText } from 'lucide-react';
import type { ReactElement } from 'react';
import { EmptyState } from '../controls/EmptyState';
import { IconButton } from '../controls/IconButton';
import { copyText } from '../run/copy-text';
import { countOf } from '../run/figures';
import { activeRun } from '../run/run-slice';
import type { Run } from '../run/run-state';
import { RunPanel } from '../run/RunPanel';
import { VirtualRows } from '../controls/VirtualRows';
import { useStore } from '../store/store';
import styles from './LogView.module.css';

const LINE_HEIGHT = 18;

/** Only drawn lines can be selected, so many are drawn beyond those in view. */
const OVERSCAN = 200;

export function LogView(): ReactElement {
  const run = useStore(activeRun);
  return (
    <RunPanel>
      {run && run.log.lines.length > 0 ? (
        <Lines key={run.id} run={run} />
      ) : (
        <EmptyState icon={ScrollText} title="No output yet">
          Run a model to see the solver’s text output, as the command line prints it.
        </EmptyState>
      )}
    </RunPanel>
  );
}

function Lines({ run: { log } }: { readonly run: Run }): ReactElement {
  const { lines, dropped } = log;
  return (
    <>
      <VirtualRows
        role="log"
        aria-label="Solver output"
        aria-live="off"
        className={styles.log}
        count={lines.length}
        rowHeight={LINE_HEIGHT}
        overscan={OVERSCAN}
        followEnd
        renderRow={(index) => <div key={dropped + index}>{lines[index]}</div>}
      />
      <div className={styles.corner}>
        {dropped > 0 && <span>{countOf(dropped, 'earlier line')} dropped</span>}
        <IconButton
          icon={Copy}
          label="Copy log"
          onClick={() => void copyText(useStore.getState(), 'the log', log.text())}
        />
      </div>
    </>
  );
}
