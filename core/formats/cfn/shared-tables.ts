import { domainSizes, type Variable } from '../../model/network';
import type { Table } from '../../model/table';
import type { Report } from './report';
import type { FunctionOutline, Word } from './syntax/outline';
import { UNKNOWN_SIZE } from './variables';
import { functionLabel, quote, suggestion } from './wording';

/** A function as far as it could be read. */
export interface Draft {
  readonly outline: FunctionOutline;
  readonly scope?: number[];
  table?: Table;
}

interface Link {
  readonly reference: Word;
  readonly source: Draft;
}

/** Gives each function whose `costs` is a name the table of the function with that name. */
export function shareTables(
  drafts: readonly Draft[],
  variables: readonly Variable[],
  report: Report,
): void {
  if (!drafts.some(referenceOf)) return;
  const links = findSources(drafts, report);
  for (const [draft, link] of links) checkLink(draft, link, variables, report);

  for (const first of links.keys()) {
    const chain = new Set<Draft>();
    let draft = first;
    for (let link = links.get(draft); link; link = links.get(draft)) {
      chain.add(draft);
      links.delete(draft);
      draft = link.source;
      if (chain.has(draft)) {
        const message = `the costs of ${quote(link.reference.text)} lead back to this function`;
        report.error(link.reference, 'circular-table', message);
      }
    }
    for (const sharer of chain) sharer.table = draft.table;
  }
}

function referenceOf({ outline: { costs, damaged, type } }: Draft): Word | undefined {
  return costs?.kind === 'word' && !damaged && !type ? costs : undefined;
}

/** Names may repeat: a reference is to the next function of that name, or else to the last. */
function findSources(drafts: readonly Draft[], report: Report): Map<Draft, Link> {
  const named = new Map<string, Draft>();
  const enter = (draft: Draft): void => {
    if (draft.outline.name) named.set(draft.outline.name.text, draft);
  };
  drafts.forEach(enter);
  const links: [Draft, Link][] = [];
  const unknown = new Map<string, Word>();
  for (const draft of [...drafts].reverse()) {
    const reference = referenceOf(draft);
    const source = reference && named.get(reference.text);
    if (source) links.push([draft, { reference, source }]);
    else if (reference) unknown.set(reference.text, reference);
    enter(draft);
  }
  for (const [name, reference] of unknown) {
    const message = `no function ${quote(name)} to share costs with${suggestion(name, named.keys())}`;
    report.error(reference, 'unknown-function', message);
  }
  return new Map(links.reverse());
}

function checkLink(
  { outline, scope }: Draft,
  { reference, source }: Link,
  variables: readonly Variable[],
  report: Report,
): void {
  if (outline.defaultCost) {
    const message = `a function that shares the costs of ${quote(reference.text)} takes no \`defaultcost\``;
    report.error(outline.defaultCost, 'conflicting-fields', message);
  } else if (source.outline.type) {
    const message = `${functionLabel(reference.text)} has no table of costs to share`;
    report.error(reference, 'shared-table-mismatch', message);
  } else if (scope && source.scope) {
    const [own, theirs] = [domainSizes(variables, scope), domainSizes(variables, source.scope)];
    const same = own.length === theirs.length && own.every((size, at) => size === theirs[at]);
    if (!same && !own.includes(UNKNOWN_SIZE) && !theirs.includes(UNKNOWN_SIZE)) {
      const sizes = `are for domains of sizes ${shape(theirs)}, but this scope has ${shape(own)}`;
      const message = `the costs of ${quote(reference.text)} ${sizes}`;
      report.error(reference, 'shared-table-mismatch', message);
    }
    if (own.length < 2 || own.length > 3) report.portability(reference, 'arity');
    if (source.outline.start < outline.start || referenceOf(source)) {
      report.portability(reference, 'earlier');
    }
  }
}

function shape(sizes: readonly number[]): string {
  return `[${sizes.slice(0, 8).join(', ')}${sizes.length > 8 ? ', …' : ''}]`;
}
