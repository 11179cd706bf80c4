import type { Network } from '../../model/network';
import type { ClusterActivity } from '../../search/events';
import { TraceRecorder, type TraceChunk } from '../../trace/recorder';
import { PAGE_SIZE } from '../../trace/trace';
import type { Progress, RunEvent } from '../events';
import { describeNetwork, describeStructure, RunLog } from '../log';
import type { Structure } from '../structure';
import type { BoundChange, SavedRun, Verdict } from './saved-run';
import { SolutionFolder } from './solutions';

type Subject = Pick<SavedRun, 'fileName' | 'text' | 'options'>;

/** Gathers a run that no app is watching. Give `listener` to `solve`, and `note` each event. */
export class Recording {
  readonly listener = new TraceRecorder();
  private readonly trace: TraceChunk[] = [];
  private readonly solutions = new SolutionFolder();
  private readonly bounds: BoundChange[] = [];
  private readonly log: RunLog;
  private readonly lines: string[];
  private clusters: ClusterActivity | null = null;
  private progress: Progress | null = null;
  private verdict: Verdict = { kind: 'failed', reason: 'The run did not reach its end.' };
  private nodesTaken = 0;

  constructor(
    private readonly subject: Subject,
    network: Network,
    private readonly structure: Structure,
  ) {
    this.log = new RunLog(network.units);
    this.lines = [
      describeNetwork(network),
      ...structure.warnings.map((text) => `Warning: ${text}`),
      ...describeStructure(structure),
    ];
  }

  note(event: RunEvent): void {
    const { progress } = event;
    this.progress = progress;
    this.lines.push(...this.log.linesFor(event));
    if (event.type === 'solution') this.solutions.add(event.cost, progress.seconds, event.values);
    if (event.type === 'clusters') this.clusters = event.clusters;
    if (event.type === 'end') {
      this.verdict = { kind: 'ended', status: event.status, interruption: event.interruption };
    }
    this.noteBounds(progress);
    if (progress.nodes - this.nodesTaken >= PAGE_SIZE) this.takeNodes();
  }

  finish(): SavedRun {
    this.takeNodes();
    const { clusters, verdict, progress, bounds, trace } = this;
    return {
      ...this.subject,
      decomposition: this.structure.decomposition,
      clusters,
      verdict,
      progress,
      bounds,
      solutions: this.solutions.folded(),
      log: this.lines.map((line) => `${line}\n`).join(''),
      trace,
    };
  }

  private noteBounds({ bound, best, nodes, seconds }: Progress): void {
    const last = this.bounds.at(-1);
    if (last?.bound === bound && last.best === best) return;
    this.bounds.push({ bound, best, nodes, seconds, solutions: this.solutions.count });
  }

  private takeNodes(): void {
    const chunk = this.listener.take();
    if (chunk) this.trace.push(chunk);
    this.nodesTaken = this.progress?.nodes ?? 0;
  }
}
