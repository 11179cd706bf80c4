import { domainSizes, type Variable } from '../../model/network';
import type { Table } from '../../model/table';
import type { Report } from './report';
import type { FunctionOutline, Word } from './syntax/outline';
import { UNKNOWN_SIZE } from './variables';
import { functionLabel, quote, suggestion } from './wording';

/** A function as far as it could be read. */
export interface Draft {
  readonly name?: string;
  readonly scope?: readonly number[];
  table?: Table;
}

interface Link {
  readonly reference: Word;
  readonly source: Draft;
}

/** Gives each function whose `costs` is a name the table of the function with that name. */
export class SharedTables {
  private readonly references = new Map<Draft, Word>();
  private readonly keywordFunctions = new Set<Draft>();
  /** A syntax error may have cost a function its name, so no name is sure to be unknown. */
  private lostName = false;

  constructor(
    private readonly variables: readonly Variable[],
    private readonly report: Report,
  ) {}

  note(draft: Draft, { name, costs, defaultCost, type, damaged }: FunctionOutline): void {
    if (damaged) {
      this.lostName ||= !name;
    } else if (type) {
      this.keywordFunctions.add(draft);
    } else if (costs?.kind === 'word') {
      this.references.set(draft, costs);
      if (!defaultCost) return;
      const message = `a function that shares the costs of ${quote(costs.text)} takes no \`defaultcost\``;
      this.report.error(defaultCost, 'conflicting-fields', message);
    }
  }

  resolve(drafts: readonly Draft[]): void {
    if (this.references.size === 0) return;
    const links = this.findSources(drafts);
    this.followChains(new Map(links));
    for (const [draft, link] of links) this.check(draft, link);
  }

  /** Names may repeat: a reference is to the next function of that name, or else to the last. */
  private findSources(drafts: readonly Draft[]): [Draft, Link][] {
    const named = new Map<string, Draft>();
    const links: [Draft, Link][] = [];
    const waiting = new Map<string, [Draft, Word][]>();
    for (const draft of drafts) {
      if (draft.name !== undefined) {
        named.set(draft.name, draft);
        for (const [sharer, reference] of waiting.get(draft.name) ?? []) {
          links.push([sharer, { reference, source: draft }]);
          if (this.references.has(draft)) this.report.portability(reference, 'earlier');
        }
        waiting.delete(draft.name);
      }
      const reference = this.references.get(draft);
      if (!reference) continue;
      const sharers = waiting.get(reference.text) ?? [];
      sharers.push([draft, reference]);
      waiting.set(reference.text, sharers);
    }

    for (const [name, sharers] of waiting) {
      const source = named.get(name);
      const [[, first]] = sharers;
      if (source) {
        for (const [sharer, reference] of sharers) links.push([sharer, { reference, source }]);
        this.report.portability(first, 'earlier');
      } else if (!this.lostName) {
        const hint = suggestion(name, named.keys());
        this.report.error(
          first,
          'unknown-function',
          `no function ${quote(name)} to share costs with${hint}`,
        );
      }
    }
    return links;
  }

  /** Each link is followed once, and then leaves `open`. */
  private followChains(open: Map<Draft, Link>): void {
    for (let draft of open.keys()) {
      const chain = new Set<Draft>();
      for (let link = open.get(draft); link; link = open.get(draft)) {
        chain.add(draft);
        open.delete(draft);
        draft = link.source;
        if (chain.has(draft)) {
          const message = `the costs of ${quote(link.reference.text)} lead back to this function`;
          this.report.error(link.reference, 'circular-table', message);
        }
      }
      for (const sharer of chain) sharer.table = draft.table;
    }
  }

  private check({ scope }: Draft, { reference, source }: Link): void {
    if (this.keywordFunctions.has(source)) {
      const message = `${functionLabel(reference.text)} has no table of costs to share`;
      this.report.error(reference, 'shared-table-mismatch', message);
    }
    if (!scope || !source.scope || !source.table) return;
    const own = domainSizes(this.variables, scope);
    const theirs = domainSizes(this.variables, source.scope);
    const same = own.length === theirs.length && own.every((size, at) => size === theirs[at]);
    if (same) {
      if (own.length < 2 || own.length > 3) this.report.portability(reference, 'arity');
    } else if (!own.includes(UNKNOWN_SIZE) && !theirs.includes(UNKNOWN_SIZE)) {
      const sizes = `are for domains of sizes ${shape(theirs)}, but this scope has ${shape(own)}`;
      const message = `the costs of ${quote(reference.text)} ${sizes}`;
      this.report.error(reference, 'shared-table-mismatch', message);
    }
  }
}

function shape(sizes: readonly number[]): string {
  return `[${sizes.slice(0, 8).join(', ')}${sizes.length > 8 ? ', …' : ''}]`;
}
