import { ChevronLeft, ChevronRight, Pause, Play } from 'lucide-react';
import { useEffect, useState, type ReactElement } from 'react';
import type { Trace } from '../../core/trace/trace';
import { Button } from '../controls/Button';
import { IconButton } from '../controls/IconButton';
import { formatCount, formatDuration } from '../run/figures';
import { activeRun } from '../run/run-slice';
import { isLive } from '../run/run-state';
import { useStore } from '../store/store';
import { placeOnAxis } from './depth-plot';
import { playPace } from './play-pace';
import { solutionTicks } from './solution-nodes';
import styles from './Timeline.module.css';
import { useTraceWork } from './use-trace-work';

const TICK_SLOTS = 100;
const REST_MS = 100;

function survey(trace: Trace): { trace: Trace; count: number; ticks: number[] } {
  return { trace, count: trace.count, ticks: solutionTicks(trace, TICK_SLOTS) };
}

/** Shows the search as it stood after `count` nodes, and picks the last of them. */
function goTo(count: number): void {
  const { showMoment, pickNode } = useStore.getState();
  showMoment(count);
  pickNode(count - 1);
}

/** Replays the active run. Unless `active`, it does no work. */
export function TimeSlider({ active = true }: { readonly active?: boolean }): ReactElement | null {
  const known = useTraceWork(active ? survey : null, REST_MS);
  const moment = useStore((state) => activeRun(state)?.moment ?? null);
  const live = useStore((state) => {
    const run = activeRun(state);
    return run !== undefined && isLive(run);
  });
  const showMoment = useStore((state) => state.showMoment);
  const [playing, setPlaying] = useState(false);
  const trace = known?.trace;
  const count = known?.count ?? 0;
  const shown = Math.min(moment ?? count, count);
  if (playing && (!active || shown === count)) setPlaying(false);

  useEffect(() => {
    if (!playing || !trace) return undefined;
    const { frameMs, stride } = playPace(trace.count);
    const timer = setTimeout(goTo, frameMs, Math.min(shown + stride, trace.count));
    return () => clearTimeout(timer);
  }, [playing, shown, trace]);

  if (!known) return null;
  const clock = formatDuration(placeOnAxis(known.trace, shown - 1, 'seconds'));

  function togglePlaying(): void {
    if (shown === count) goTo(1);
    setPlaying(!playing);
  }

  return (
    <div role="group" aria-label="Replay" className={styles.slider}>
      <IconButton
        icon={ChevronLeft}
        label="One node back"
        disabled={shown === 1}
        onClick={() => goTo(shown - 1)}
      />
      <IconButton
        icon={playing ? Pause : Play}
        label={playing ? 'Hold the replay' : 'Play the replay'}
        disabled={count === 1}
        onClick={togglePlaying}
      />
      <IconButton
        icon={ChevronRight}
        label="One node on"
        disabled={shown === count}
        onClick={() => goTo(shown + 1)}
      />
      <span className={styles.range}>
        <input
          type="range"
          aria-label="Moment"
          aria-valuetext={`node ${shown - 1} of ${count - 1}, at ${clock}`}
          min={0}
          max={count - 1}
          value={shown - 1}
          onChange={(event) => goTo(event.target.valueAsNumber + 1)}
          onKeyDown={(event) => event.key === ' ' && togglePlaying()}
        />
        <span aria-hidden className={styles.ticks}>
          {known.ticks.map((id) => (
            <i
              key={id}
              title={`The solution at node ${formatCount(id)}`}
              style={{ left: `${(100 * id) / Math.max(count - 1, 1)}%` }}
              onClick={() => goTo(id + 1)}
            />
          ))}
        </span>
      </span>
      <span className={styles.clock} style={{ minWidth: `${formatCount(count).length + 13}ch` }}>
        node {formatCount(shown - 1)} · {clock}
      </span>
      <Button
        variant="ghost"
        title="Leave the replay, and show the whole search"
        disabled={moment === null}
        onClick={() => showMoment(null)}
      >
        {live ? 'Live' : 'End'}
      </Button>
    </div>
  );
}
