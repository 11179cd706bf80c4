import { FileError } from './file-error';

const SAMPLE_BYTES = 4096;
const ONES = 0x01010101;
const HIGH_BITS = 0x80808080 | 0;

const OTHER_ARCHIVES = [
  { name: 'zip', magic: 'PK\x03\x04' },
  { name: '7z', magic: '7z\xbc\xaf' },
  { name: 'Zstandard', magic: '\x28\xb5\x2f\xfd' },
];

export function refuseOtherArchives(bytes: Uint8Array): void {
  const start = String.fromCharCode(...bytes.subarray(0, 4));
  const archive = OTHER_ARCHIVES.find(({ magic }) => magic === start);
  if (archive) {
    throw new FileError(
      'unsupported-archive',
      `this is a ${archive.name} archive; extract the model, or compress it with gzip, bzip2 or xz`,
    );
  }
}

/** How far the text is surely ASCII without a zero byte, which needs no further check. */
export function plainAsciiLength(text: Uint8Array): number {
  if (text.byteOffset % 4 !== 0) return 0;
  const words = new Int32Array(text.buffer, text.byteOffset, text.length >> 2);
  let count = 0;
  // Subtracting one from each of a word's four bytes sets the high bit of a zero.
  while (count < words.length && ((words[count] | (words[count] - ONES)) & HIGH_BITS) === 0)
    count++;
  return 4 * count;
}

/** Text has no zero byte, and few control characters other than white space. */
export function refuseBinary(text: Uint8Array, asciiLength: number): void {
  const sample = text.subarray(0, SAMPLE_BYTES);
  const controls = sample.filter((byte) => byte < 9 || (byte > 13 && byte < 32)).length;
  if (controls > 2 + sample.length / 50) {
    throw new FileError('not-text', 'the file holds binary data, not the text of a model');
  }
  const zero = text.indexOf(0, asciiLength);
  if (zero >= 0) {
    throw new FileError('not-text', `the file is binary or damaged: byte ${zero + 1} is zero`);
  }
}
