import {
  ArrowDownToDot,
  Diamond,
  Pause,
  Play,
  RedoDot,
  SlidersHorizontal,
  Square,
  StepForward,
  type LucideIcon,
} from 'lucide-react';
import type { ComponentProps, ReactElement } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { formatFlags } from '../../core/run/flags';
import { isEnabled, type Command } from '../commands/command';
import { formatKeys } from '../commands/keys';
import { Button } from '../controls/Button';
import { IconButton } from '../controls/IconButton';
import { NEXT_SOLUTION, STEP_NODE, STEP_OVER } from '../debugger/debug-commands';
import { RaisedQuestion } from '../explain/WhyButton';
import { ConfigurationMenu } from '../runs/configurations/ConfigurationMenu';
import { useStore } from '../store/store';
import { PAUSE_RUN, RESUME_RUN, START_RUN, STOP_RUN } from './run-commands';
import { backgroundRuns } from './run-slice';
import styles from './RunBar.module.css';
import { RunStatus } from './RunStatus';

export function RunBar(): ReactElement {
  const paused = useStore((state) => isEnabled(RESUME_RUN, state));
  return (
    <div className={styles.bar}>
      <CommandButton command={START_RUN} icon={Play} variant="primary" />
      <CommandButton
        command={paused ? RESUME_RUN : PAUSE_RUN}
        icon={paused ? StepForward : Pause}
        className={styles.pause}
      />
      <CommandButton command={STEP_NODE} icon={ArrowDownToDot} />
      <CommandButton command={STEP_OVER} icon={RedoDot} label="Over the subtree" />
      <CommandButton command={NEXT_SOLUTION} icon={Diamond} label="To the next solution" />
      <CommandButton command={STOP_RUN} icon={Square} />
      <ConfigurationMenu />
      <OptionsButton />
      <BackgroundRuns />
      <RunStatus />
      <RaisedQuestion />
    </div>
  );
}

interface CommandButtonProps extends Pick<ComponentProps<typeof Button>, 'variant' | 'className'> {
  readonly command: Command;
  readonly icon: LucideIcon;
  /** Makes it an icon alone, with this accessible name. */
  readonly label?: string;
}

function CommandButton({ command, label, variant, ...rest }: CommandButtonProps): ReactElement {
  const enabled = useStore((state) => isEnabled(command, state));
  const shared = {
    disabled: !enabled,
    title: command.keys && `${command.title} (${formatKeys(command.keys)})`,
    onClick: () => void command.run(useStore.getState()),
    ...rest,
  };
  if (label) return <IconButton label={label} {...shared} />;
  return (
    <Button variant={variant} {...shared}>
      {command.title}
    </Button>
  );
}

function OptionsButton(): ReactElement {
  const flags = formatFlags(useStore((state) => state.runOptions)).join(' ');
  const revealSideView = useStore((state) => state.revealSideView);
  return (
    <Button
      variant="ghost"
      icon={SlidersHorizontal}
      className={styles.shrinking}
      title="Limits, seed and method"
      onClick={() => revealSideView('run')}
    >
      {flags === '' ? 'Default options' : 'Options '}
      {flags !== '' && <code className={styles.flags}>{flags}</code>}
    </Button>
  );
}

/** A solver at work behind another tab would otherwise be forgotten. */
function BackgroundRuns(): ReactElement | null {
  const documents = useStore(useShallow(backgroundRuns));
  const activateDocument = useStore((state) => state.activateDocument);
  if (documents.length === 0) return null;
  return (
    <Button
      variant="ghost"
      className={styles.shrinking}
      title={documents.map(({ name }) => name).join('\n')}
      onClick={() => activateDocument(documents[0].id)}
    >
      <span className={styles.ellipsis}>
        Also solving {documents.length === 1 ? documents[0].name : `${documents.length} models`}
      </span>
    </Button>
  );
}
