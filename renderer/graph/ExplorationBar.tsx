import { Minus, Plus, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { runCommand } from '../commands/dispatch';
import { Button } from '../controls/Button';
import { IconButton } from '../controls/IconButton';
import { countOf } from '../run/figures';
import type { ShownPicture } from './graph-service';
import styles from './GraphView.module.css';
import { listOf } from './model/names';

/** The way back from a focus, or from opened folds. */
export function ExplorationBar({ shown }: { readonly shown: ShownPicture }): ReactElement | null {
  const { focus, opened } = shown.request;
  if (focus) {
    return (
      <div className={styles.exploration}>
        <span className={styles.name}>
          Within {countOf(focus.steps, 'step')} of {listOf(focus.names, (name) => name)}
        </span>
        <IconButton
          icon={Minus}
          label="Narrow the focus"
          disabled={focus.steps === 0}
          onClick={() => runCommand('graph.narrow')}
        />
        <IconButton icon={Plus} label="Widen the focus" onClick={() => runCommand('graph.widen')} />
        <IconButton icon={X} label="Leave the focus" onClick={() => runCommand('graph.unfocus')} />
      </div>
    );
  }
  if (shown.picture.kind !== 'clusters' || opened.length === 0) return null;
  return (
    <div className={styles.exploration}>
      <span className={styles.name}>{countOf(opened.length, 'fold')} opened</span>
      <Button variant="ghost" onClick={() => runCommand('graph.refold')}>
        Close the last
      </Button>
    </div>
  );
}
