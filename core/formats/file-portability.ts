import type { Finding } from './diagnostic';
import { formatOf, type FormatId } from './formats';
import type { Packing } from './text/file';

const SUFFIXES = { none: '', gzip: '.gz', bzip2: '.bz2', xz: '.xz' };

/** Warns where toulbar2 would trip over the way a file is named or stored. */
export function filePortability(fileName: string, format: FormatId, packing: Packing): Finding[] {
  const findings: Finding[] = [];
  const warn = (message: string): void => {
    findings.push({ severity: 'warning', code: 'portability', message, start: 0, end: 0 });
  };

  if (packing.encoding.startsWith('utf-16')) {
    warn('toulbar2 does not read UTF-16; it needs UTF-8');
  } else if (packing.byteOrderMark && format !== 'wcsp') {
    // In wcsp the mark merely joins the problem's name.
    warn('toulbar2 does not read a file with a byte-order mark');
  }

  // An editor passes plain text under the name of its archive, so a suffix too many is no fault.
  const suffix = `.${format}${SUFFIXES[packing.compression]}`;
  const named = packing.compression === 'none' ? fileName.replace(/\.(gz|bz2|xz)$/i, '') : fileName;
  if (packing.compression === 'bzip2') {
    warn('toulbar2 1.1 does not read bzip2; it reads gzip and xz');
  } else if (formatOf(fileName) === format && !named.endsWith(suffix)) {
    warn(`toulbar2 reads this file only if its name ends in \`${suffix}\``);
  }
  return findings;
}
