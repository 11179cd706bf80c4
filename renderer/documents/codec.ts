/** Between a file's bytes and the editor's text. It runs in a worker. */
import { pack, unpack } from '../../core/formats/text/file';
import type { FileForm } from './file-form';
import { fingerprintOf } from './fingerprint';
import { applyLineEnd, normaliseLineEnds } from './line-ends';

const MAX_EDITABLE_BYTES = 32 * 2 ** 20;
const EXCERPT_BYTES = 2 ** 20;

export interface DecodedFile {
  readonly text: string;
  readonly form: FileForm;
  readonly fingerprint: string;
  /** The file's bytes, if `text` is only their beginning. */
  readonly excerptOf: Blob | null;
}

export interface Codec {
  decode(bytes: Uint8Array): Promise<DecodedFile>;
  encode(text: Blob, form: FileForm): Promise<{ bytes: Uint8Array; fingerprint: string }>;
}

export const codec: Codec = {
  async decode(bytes) {
    const { text: whole, packing } = await unpack(bytes);
    const tooLarge = whole.length > MAX_EDITABLE_BYTES;
    const { text, lineEnd } = normaliseLineEnds(
      tooLarge ? excerpt(whole) : new TextDecoder().decode(whole),
    );
    return {
      text,
      form: { packing, lineEnd },
      fingerprint: await fingerprintOf(bytes),
      excerptOf: tooLarge ? new Blob([bytes.slice()]) : null,
    };
  },

  async encode(text, { packing, lineEnd }) {
    const bytes = await pack(applyLineEnd(await text.text(), lineEnd), packing);
    return { bytes, fingerprint: await fingerprintOf(bytes) };
  },
};

/** Ends with a whole line, unless the first line alone is too long. */
function excerpt(text: Uint8Array): string {
  const start = new TextDecoder().decode(text.subarray(0, EXCERPT_BYTES), { stream: true });
  const lastBreak = Math.max(start.lastIndexOf('\n'), start.lastIndexOf('\r'));
  return lastBreak > EXCERPT_BYTES / 2 ? start.slice(0, lastBreak + 1) : start;
}
