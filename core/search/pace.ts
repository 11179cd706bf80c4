import type { Tally } from './settings';

export interface PaceSettings {
  /** The most backtracks in one dive. */
  readonly longestDive: number;
  /** Fractions of all decisions that may be replays. */
  readonly minRedundancy: number;
  readonly maxRedundancy: number;
  /** While the frontier is larger than this, dives run to their end. Zero is depth-first search. */
  readonly openNodeLimit: number;
}

/** Sets the length of dives, so that replaying the paths to open nodes costs neither much nor nothing. */
export class Pace {
  private diveLength = 1;
  private deadline = Infinity;
  private replayed = 0;
  private exhaustive = false;
  private readonly earlierNodes: number;

  constructor(
    private readonly settings: PaceSettings,
    private readonly tally: Tally,
  ) {
    this.earlierNodes = tally.nodes;
  }

  /** Whether the dive in progress has used up its backtracks. */
  get isOverdue(): boolean {
    return this.tally.backtracks > this.deadline;
  }

  startDive(openNodes: number): void {
    const { settings, replayed } = this;
    const redundancy = replayed / (replayed + this.tally.nodes - this.earlierNodes);
    if (redundancy > settings.maxRedundancy) {
      this.diveLength = Math.min(2 * this.diveLength, settings.longestDive);
    } else if (redundancy < settings.minRedundancy) {
      this.diveLength = Math.ceil(this.diveLength / 2);
    }
    const unlimited = this.exhaustive || openNodes > settings.openNodeLimit;
    this.deadline = unlimited ? Infinity : this.tally.backtracks + this.diveLength;
  }

  noteReplay(decisions: number): void {
    this.replayed += decisions;
  }

  /** From now on, every dive runs to its end. */
  turnDepthFirst(): void {
    this.exhaustive = true;
    this.deadline = Infinity;
  }
}
