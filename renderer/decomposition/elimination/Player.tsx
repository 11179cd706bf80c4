import { ChevronFirst, ChevronLeft, ChevronRight, ChevronsRight, Pause, Play } from 'lucide-react';
import { useEffect, useState, type ReactElement } from 'react';
import { IconButton } from '../../controls/IconButton';
import { formatCount } from '../../run/figures';
import { useStore } from '../../store/store';
import type { Elimination } from '../decomposition-slice';
import styles from './Elimination.module.css';
import { nextStepWithFill } from './trace';

/** A short order is played slowly, and a long one faster and several steps at a time. */
const PLAY_MS = 40_000;
const FRAME_MS = { least: 120, most: 700 };

export function Player({ trace, step }: Elimination): ReactElement {
  const goTo = useStore((state) => state.goToEliminationStep);
  const [playing, setPlaying] = useState(false);
  const { index } = step;
  const last = trace.fillEnds.length - 1;
  const nextFill = nextStepWithFill(trace, index);
  if (playing && index === last) setPlaying(false);

  useEffect(() => {
    if (!playing) return undefined;
    const frameMs = Math.max(FRAME_MS.least, Math.min(FRAME_MS.most, PLAY_MS / last));
    const stride = Math.max(1, Math.round((last * frameMs) / PLAY_MS));
    const timer = setTimeout(goTo, frameMs, index + stride);
    return () => clearTimeout(timer);
  }, [playing, index, last, goTo]);

  function togglePlaying(): void {
    if (index === last) goTo(0);
    setPlaying(!playing);
  }

  return (
    <div role="group" aria-label="Elimination steps" className={styles.player}>
      <IconButton
        icon={ChevronFirst}
        label="First variable"
        disabled={index === 0}
        onClick={() => goTo(0)}
      />
      <IconButton
        icon={ChevronLeft}
        label="Previous variable"
        title="Previous variable (Shift+F7)"
        disabled={index === 0}
        onClick={() => goTo(index - 1)}
      />
      <IconButton
        icon={playing ? Pause : Play}
        label={playing ? 'Hold the elimination' : 'Play the elimination'}
        onClick={togglePlaying}
      />
      <IconButton
        icon={ChevronRight}
        label="Next variable"
        title="Next variable (F7)"
        disabled={index === last}
        onClick={() => goTo(index + 1)}
      />
      <IconButton
        icon={ChevronsRight}
        label="Next variable that adds fill"
        disabled={nextFill === null}
        onClick={() => goTo(nextFill ?? index)}
      />
      <input
        type="range"
        aria-label="Variables eliminated"
        min={1}
        max={last + 1}
        value={index + 1}
        onChange={(event) => goTo(event.target.valueAsNumber - 1)}
        onKeyDown={(event) => event.key === ' ' && togglePlaying()}
      />
      <span>
        {formatCount(index + 1)} of {formatCount(trace.order.length)}
      </span>
    </div>
  );
}
