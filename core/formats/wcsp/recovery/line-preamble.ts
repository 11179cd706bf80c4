import { counted } from '../../counted';
import type { Fields } from '../fields';
import { HEADER_TOKENS, readDomains, readHeader, type Domains, type Header } from '../preamble';
import type { Outline } from './outline';
import { headerMessage } from './shape-messages';

/** What is absent is too doubtful to check the functions against. */
export interface Preamble {
  readonly header?: Header;
  readonly domains?: Domains;
}

/** Checks the header and the domain sizes against their lines. */
export function checkPreamble(fields: Fields, outline: Outline): Preamble {
  const { lines, headerWidth, domainCount, domainLine } = outline;
  const header = headerWidth === HEADER_TOKENS ? readHeader(fields) : undefined;
  if (!header) {
    fields.error('malformed-header', headerMessage(lines.values(0)), lines.span(0));
    fields.token.seek(lines.span(0).end);
  }
  const domains = readDomains(fields, domainCount, header?.largestDomain ?? NaN);
  if (!header || Number.isNaN(header.variableCount) || header.variableCount === domainCount) {
    return { header, domains };
  }

  const announced = counted(header.variableCount, 'variable');
  const listed = `${counted(domainCount, 'domain size')} ${domainCount === 1 ? 'follows' : 'follow'}`;
  const message = `the header announces ${announced}, but ${listed}`;
  // The scopes arbitrate between the count and the list.
  const inUse = variablesInUse(outline);
  const listFits = inUse === domainCount || (header.variableCount < inUse && inUse < domainCount);
  if (listFits || domainLine === lines.count) {
    fields.error('variable-count', message, header.variableCountSpan);
    return { header, domains };
  }
  fields.error('variable-count', message, lines.span(domainLine));
  return { header };
}

function variablesInUse({ lines, blocks }: Outline): number {
  let count = 0;
  for (const { shape, line } of blocks) {
    if (shape.kind === 'damaged') continue;
    for (const variable of lines.values(line).slice(1, 1 + shape.arity)) {
      if (variable >= count) count = variable + 1;
    }
  }
  return count;
}
