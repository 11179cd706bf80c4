import { Fragment, type ReactElement } from 'react';
import { NONE } from '../../core/trace/nodes';
import { describeOutcome } from '../../core/trace/wording';
import { formatCount } from '../run/figures';
import type { Part } from '../selection/selection';
import { useStore } from '../store/store';
import styles from './NodeOutcome.module.css';
import {
  decompositionNotes,
  isFailure,
  lastCostPhrase,
  REPLAY_CAVEAT,
  replayVerdict,
} from './node-wording';
import type { BlamedFunction, ReplayedNode } from './replay-node';
import type { PickedNode } from './use-picked-node';
import { useRunVersion } from './use-run-model';

interface NodeOutcomeProps {
  readonly picked: PickedNode;
  readonly path: readonly number[];
  readonly replayed: ReplayedNode | null;
}

const MAX_BLAMED_SHOWN = 6;

/** Why a node closed, as the search recorded it, and then what the replay makes of it. */
export function NodeOutcome({ picked, path, replayed }: NodeOutcomeProps): ReactElement {
  const { trace, model } = picked.results;
  const node = trace.node(picked.id);
  const { culpritVariable, culpritFunction } = node;
  const isBlameless = isFailure(node) && culpritVariable === NONE && culpritFunction === NONE;
  return (
    <div role="group" aria-label="Outcome" tabIndex={0} className={styles.outcome}>
      <p>
        Recorded: <b>{describeOutcome(node, model)}</b>.{' '}
        {isBlameless && 'No single function or variable is to blame.'}
      </p>
      {isFailure(node) && culpritVariable !== NONE && (
        <p>
          {lastCostPhrase(node, model.units)}{' '}
          <PartLink kind="variable" index={culpritVariable}>
            {model.variables[culpritVariable].name}
          </PartLink>
          .
        </p>
      )}
      {replayed && replayed.blamed.length > 0 && <Blamed functions={replayed.blamed} />}
      {replayed && <p>{replayVerdict(node, replayed, model.units)}</p>}
      {[...decompositionNotes(trace, path), REPLAY_CAVEAT].map((note) => (
        <p key={note} className={styles.note}>
          {note}
        </p>
      ))}
    </div>
  );
}

function Blamed({ functions }: { readonly functions: readonly BlamedFunction[] }): ReactElement {
  const shown = functions.slice(0, MAX_BLAMED_SHOWN);
  const rest = functions.length - shown.length;
  return (
    <p>
      Blamed:{' '}
      {shown.map(({ index, name, isInText }, at) => (
        <Fragment key={index}>
          {at > 0 && ', '}
          {isInText ? (
            <PartLink kind="function" index={index}>
              {name}
            </PartLink>
          ) : (
            name
          )}
        </Fragment>
      ))}
      {rest > 0 && ` and ${formatCount(rest)} more`}
      {functions.length > 1 && ', which are summed, being on the same variables'}.
    </p>
  );
}

function PartLink({ kind, index, children }: Part & { readonly children: string }): ReactElement {
  const version = useRunVersion();
  const select = useStore((state) => state.select);
  if (version === null) return <b>{children}</b>;
  return (
    <button
      type="button"
      className={styles.link}
      title={`Select this ${kind}, and show its source`}
      onClick={() => select({ kind, index }, { version, origin: 'inspector' })}
    >
      {children}
    </button>
  );
}
