import type { Reader } from '../reader';
import { ModelBuilder } from './model-builder';
import { ReadingAbandoned, Report } from './report';
import { findForeignQuotes } from './syntax/foreign-quotes';
import { parseOutline } from './syntax/parse';

/**
 * Each list is scanned twice. The parser finds its ends and counts its words, so that the builder
 * can take fields in the order it needs, and allocate only what the text backs up.
 */
export const readCfn: Reader = (text) => {
  const foreignQuotes = findForeignQuotes(text);
  if (foreignQuotes) return { findings: [foreignQuotes] };
  const report = new Report();
  try {
    const builder = new ModelBuilder(text, report);
    parseOutline(text, report, builder);
    const model = builder.finish();
    return model ? { model, findings: report.findings } : { findings: report.findings };
  } catch (error) {
    if (error instanceof ReadingAbandoned) return { findings: report.findings };
    throw error;
  }
};
