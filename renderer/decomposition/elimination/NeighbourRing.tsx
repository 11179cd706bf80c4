import type { ReactElement } from 'react';
import { countOf } from '../../run/figures';
import { shorten } from '../name-lines';
import styles from './Elimination.module.css';
import { ringOf } from './ring';
import type { EliminationStep, Neighbourhood } from './trace';

interface NeighbourRingProps {
  readonly step: EliminationStep;
  readonly neighbourhood: Neighbourhood;
  readonly names: readonly string[];
  /** In pixels. */
  readonly size: number;
  readonly onPick: (variable: number) => void;
}

const MAX_NEIGHBOURS = 60;
/** More than these are written along the radius. */
const MAX_LEVEL_LABELS = 12;
const LONGEST_NAME = 10;
const CHARACTER_WIDTH = 6.1;

/** The variable that is going, at the top of a circle of its neighbours. */
export function NeighbourRing({
  step,
  neighbourhood,
  names,
  size,
  onPick,
}: NeighbourRingProps): ReactElement {
  const { neighbours } = neighbourhood;
  if (neighbours.length > MAX_NEIGHBOURS) {
    return (
      <p className={styles.tooMany} style={{ width: size, height: size }}>
        {countOf(neighbours.length, 'neighbour')} are too many to draw. The matrix shows them.
      </p>
    );
  }
  const label = (variable: number): string => shorten(names[variable], LONGEST_NAME);
  const margin =
    12 + CHARACTER_WIDTH * Math.max(3, ...neighbours.map((each) => label(each).length));
  const radius = Math.max(20, size / 2 - margin);
  const { seats, chords } = ringOf(step, neighbourhood, radius);
  return (
    <svg
      role="img"
      aria-label={`${names[step.variable]} and its remaining neighbours`}
      className={styles.ring}
      width={size}
      height={size}
      viewBox={`${-size / 2} ${-size / 2} ${size} ${size}`}
    >
      <path d={chords.edge} className={styles.edge} />
      <path d={chords.fill} className={styles.fill} />
      <path d={chords.newFill} className={styles.newFill} />
      {seats.map(({ variable, degrees }) => {
        const isGoing = variable === step.variable;
        const isOnLeft = degrees > 90;
        const isLevel = isGoing || seats.length <= MAX_LEVEL_LABELS;
        const turn = isLevel ? -degrees : isOnLeft ? 180 : 0;
        return (
          <g
            key={variable}
            transform={`rotate(${degrees}) translate(${radius} 0)`}
            data-going={isGoing}
            onClick={() => onPick(variable)}
          >
            <title>{names[variable]}</title>
            <circle r={isGoing ? 6 : 3.5} />
            <text
              transform={`translate(${isGoing ? 15 : 9} 0) rotate(${turn})`}
              textAnchor={isGoing ? 'middle' : isOnLeft ? 'end' : 'start'}
            >
              {label(variable)}
            </text>
          </g>
        );
      })}
    </svg>
  );
}
