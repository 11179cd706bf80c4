import type { Span } from '../../diagnostic';
import { Cursor, type Token } from './cursor';
import { beginsLine, indentationAt } from './lines';
import type { List } from './outline';

/** Names a part of the model. It is only called for a message. */
export type Subject = () => string;

/** A bracket that has been opened. */
export interface Group {
  readonly start: number;
  readonly closer: '}' | ']';
  readonly subject: Subject;
  /** The opening bracket is missing, and has been reported. */
  readonly assumed: boolean;
}

interface Closing {
  readonly group: Group;
  readonly lastInside: Span;
  readonly closer: Token;
  list?: List;
}

/**
 * A cursor that pairs brackets. Either kind closes either kind, so a group that lacks its closer
 * takes its parent's, and the loss shows further out. The kinds and the indentation of the latest
 * closers then tell which group was really left open.
 */
export class Parser extends Cursor {
  /** The latest run of adjacent closers, innermost first. */
  private closings: Closing[] = [];
  /** Where reading resumed after a bracket error. Groups that end there are not blamed again. */
  private resumedAt = -1;

  /** Takes an opening bracket, or reports that the `usual` one is missing and goes on without. */
  open(usual: '{' | '[', subject: Subject): Group {
    const assumed = !this.at('open');
    const { start, text } = this.token;
    if (assumed) {
      const message = `expected \`${usual}\` to open ${subject()}, but found ${this.found}`;
      this.faults.error(
        this.previous.end > 0 ? this.previous : this.token,
        'missing-bracket',
        message,
      );
    } else {
      this.take();
    }
    return { start, closer: (assumed ? usual : text) === '{' ? '}' : ']', subject, assumed };
  }

  /** Takes the closing bracket, or reports that it is missing. */
  close(group: Group): void {
    if (!this.at('close')) {
      this.leaveOpen(group);
      return;
    }
    if (!this.followsClosing()) this.closings = [];
    this.closings.push({ group, lastInside: this.previous, closer: this.take() });
  }

  /** The list that was just closed will be marked as damaged if its closer proves to be another's. */
  watch(list: List): void {
    this.closings[this.closings.length - 1].list = list;
  }

  /**
   * Closes the whole model. Widespread scripts leave out its last bracket, and toulbar2 lets them.
   * That is only a warning, as long as nothing suggests that an inner group took the wrong closer.
   */
  closeModel(group: Group): void {
    const inner = this.closings.slice(0, -1);
    if (
      !this.at('end') ||
      !this.followsClosing() ||
      this.resumedAt === this.token.start ||
      inner.some((closing) => this.looksBorrowed(closing))
    ) {
      this.close(group);
    } else {
      const message = `the file ends without the model's last \`${group.closer}\``;
      this.report.warning(this.previous, 'unclosed-bracket', message);
    }
  }

  private leaveOpen(group: Group): void {
    if (this.resumedAt !== this.token.start && !group.assumed) {
      const culprit = this.followsClosing()
        ? this.closings.find((closing) => this.looksBorrowed(closing))
        : undefined;
      if (culprit?.list) culprit.list.damaged = true;
      const { subject, closer } = culprit?.group ?? group;
      const message =
        this.at('end') && !culprit
          ? `the file ends before the \`${closer}\` that closes ${subject()}`
          : `missing \`${closer}\` to close ${subject()}`;
      this.faults.error(culprit?.lastInside ?? this.previous, 'unclosed-bracket', message);
    }
    this.markResumed();
  }

  /** Reports and drops a closer that would end `group` too early. */
  dropCloser(group: Group): void {
    const message = `this ${this.found} closes ${group.subject()} too early`;
    const early = this.followsClosing()
      ? this.closings.find(({ group, closer }) => closer.text !== group.closer)
      : undefined;
    if (this.resumedAt !== this.token.start) {
      this.faults.error(early?.closer ?? this.token, 'extra-bracket', message);
    }
    this.take();
    this.markResumed();
  }

  markResumed(): void {
    this.resumedAt = this.token.start;
  }

  /** Whether the current token is a closer of the group's kind that lines up with its opening. */
  linesUpWith(group: Group): boolean {
    return this.token.text === group.closer && this.outdent(group, this.token) === 0;
  }

  private followsClosing(): boolean {
    return this.closings.at(-1)?.closer.start === this.previous.start;
  }

  private looksBorrowed({ group, closer }: Closing): boolean {
    return closer.text !== group.closer || (this.outdent(group, closer) ?? 0) > 0;
  }

  /** How far left of the group's first line a closer stands, if it begins a line. */
  private outdent(group: Group, closer: Span): number | undefined {
    if (!beginsLine(this.text, closer.start)) return undefined;
    return indentationAt(this.text, group.start) - indentationAt(this.text, closer.start);
  }
}
