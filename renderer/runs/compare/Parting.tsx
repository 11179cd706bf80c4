import { useEffect, useRef, useState, type ReactElement } from 'react';
import { describeStep } from '../../../core/trace/wording';
import { Button } from '../../controls/Button';
import { countOf, formatCount } from '../../run/figures';
import type { RunResults } from '../../run/run-state';
import { useStore } from '../../store/store';
import { titleOf, type HistoryEntry } from '../history';
import styles from './Compare.module.css';
import { countSharedNodes } from './parting';

interface PartingProps {
  readonly entries: readonly HistoryEntry[];
  readonly first: RunResults;
  readonly second: RunResults;
  readonly sameText: boolean;
}

/** Give it a key that names the two runs. */
export function Parting({ entries, first, second, sameText }: PartingProps): ReactElement {
  const shared = useSharedNodes(first, second, sameText);
  const dropped = entries.find(({ treeDropped }) => treeDropped);
  if (dropped) {
    return <Sentence text={`The tree of ${titleOf(dropped)} was dropped to save memory.`} />;
  }
  if (shared === null) return <Sentence text="Comparing the trees…" />;
  const searches = [first, second];
  const ended = searches.filter(({ trace }) => trace.count <= shared);
  const decisions = countOf(Math.max(shared - 1, 0), 'node');
  if (ended.length === 2) {
    const extent = ended.some(({ trace }) => trace.truncated)
      ? ', as far as they were recorded'
      : '';
    return <Sentence text={`The trees are the same in all ${decisions}${extent}.`} />;
  }
  return (
    <div role="group" aria-label="Where the trees part" className={styles.parting}>
      The trees {ended.length > 0 ? 'are the same until' : 'part at'} node {formatCount(shared)}:
      {searches.map(({ trace, model }, index) => (
        <span key={index}>
          {titleOf(entries[index])}{' '}
          {shared < trace.count ? (
            <Button title="Show this node" onClick={() => showNode(entries[index].run.id, shared)}>
              {describeStep(trace, shared, model.variables)}
            </Button>
          ) : (
            'has no more nodes.'
          )}
        </span>
      ))}
    </div>
  );
}

function Sentence({ text }: { readonly text: string }): ReactElement {
  return <p className={styles.parting}>{text}</p>;
}

function showNode(runId: number, node: number): void {
  const state = useStore.getState();
  if (!state.showRun(runId)) return;
  state.showMoment(null);
  state.pickNode(node);
  state.revealPicture('tree');
}

/** As live trees grow, only their new nodes are compared. */
function useSharedNodes(first: RunResults, second: RunResults, sameText: boolean): number | null {
  const [shared, setShared] = useState<number | null>(null);
  const known = useRef(0);
  const available = Math.min(first.trace.count, second.trace.count);
  useEffect(() => {
    const stopper = new AbortController();
    const { signal } = stopper;
    void countSharedNodes([first, second], sameText, { known: known.current, signal }).then(
      (count) => {
        known.current = Math.max(known.current, count);
        if (!signal.aborted) setShared(count);
      },
    );
    return () => stopper.abort();
  }, [first, second, sameText, available]);
  return shared;
}
