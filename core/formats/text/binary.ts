import { ContentError } from './content-error';

const SAMPLE_BYTES = 4096;

const OTHER_ARCHIVES = [
  { name: 'zip', magic: 'PK\x03\x04' },
  { name: '7z', magic: '7z\xbc\xaf' },
  { name: 'Zstandard', magic: '\x28\xb5\x2f\xfd' },
];

export function refuseOtherArchives(bytes: Uint8Array): void {
  const start = String.fromCharCode(...bytes.subarray(0, 4));
  const archive = OTHER_ARCHIVES.find(({ magic }) => magic === start);
  if (archive) {
    throw new ContentError(
      'unsupported-archive',
      `this is a ${archive.name} archive; extract the model, or compress it with gzip, bzip2 or xz`,
    );
  }
}

/** Text has no zero byte, and few control characters other than white space. */
export function refuseBinary(text: Uint8Array): void {
  const sample = text.subarray(0, SAMPLE_BYTES);
  const controls = sample.filter((byte) => byte < 9 || (byte > 13 && byte < 32)).length;
  if (controls > 2 + sample.length / 50) {
    throw new ContentError('not-text', 'the file holds binary data, not the text of a model');
  }
  const zero = text.indexOf(0);
  if (zero >= 0) {
    throw new ContentError('not-text', `the file is binary or damaged: byte ${zero + 1} is zero`);
  }
}
