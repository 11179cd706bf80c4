import { extensionOf, formatOf, FORMATS, type FormatId } from './formats';
import { ContentError } from './text/content-error';

/** The suffixes of other formats of the field, whose content could be mistaken for one of ours. */
const UNSUPPORTED = 'uai lg cnf wcnf opb wbo qpbo pre lp mps xml fzn mzn bep'.split(' ');

const SAMPLE_BYTES = 2 ** 16;
const COMMENT = /#.*/g;
const CFN_START = /^([{[]|"?problem"?\s*:?\s*[{[])/;
/** A name and four numbers. A name that is a number, or a DIMACS comment, would say too little. */
const WCSP_START = /^(?!(c|p|MARKOV|BAYES|[\d.-]+)\s)\S+(\s+\d+){3}\s+\d[\d.eE+]*(\s|$)/;

/** The format that the name announces, or else the one that the text clearly has. */
export function detectFormat(fileName: string, text: Uint8Array): FormatId {
  const named = formatOf(fileName);
  if (named) return named;

  const extension = extensionOf(fileName);
  const known = FORMATS.map(({ extensions }) => `.${extensions[0]}`).join(' or ');
  if (UNSUPPORTED.includes(extension)) {
    const message = `.${extension} files are not supported yet; a model must be ${known}`;
    throw new ContentError('unsupported-format', message);
  }

  const sample = new TextDecoder().decode(text.subarray(0, SAMPLE_BYTES));
  const start = sample.replace(COMMENT, '').trimStart();
  if (CFN_START.test(start)) return 'cfn';
  if (WCSP_START.test(start)) return 'wcsp';
  const message = `neither the file's name nor its content tells its format; name it ${known}`;
  throw new ContentError('unknown-format', message);
}
