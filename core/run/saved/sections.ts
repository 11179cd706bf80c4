/** The frame of a run file: a signature, a version, and named sections that are each a gzip member. */
import { gzipSync } from 'fflate';
import { decodeGzip } from '../../formats/text/gzip/gzip';
import { damaged, RunFileError } from './saved-run';

const FORMAT_VERSION = 1;

/** As in PNG, the first byte and the line end show a transfer that took the file for text. */
const SIGNATURE = '\x89MPRUN\r\n';
const NAME_BYTES = 4;
const HEADER_BYTES = SIGNATURE.length + 4;
const SECTION_HEADER_BYTES = NAME_BYTES + 4;
const MAX_CONTENT_BYTES = 2 ** 31;

export interface Section {
  /** Four letters. */
  readonly name: string;
  readonly content: Uint8Array;
}

export function joinSections(sections: readonly Section[]): Uint8Array<ArrayBuffer> {
  // The quickest level: a trace has hundreds of megabytes, and the slower ones gain little on it.
  const members = sections.map(({ content }) => gzipSync(content, { level: 1, mtime: 0 }));
  const size = members.reduce((sum, { length }) => sum + SECTION_HEADER_BYTES + length, 0);
  const bytes = new Uint8Array(HEADER_BYTES + size);
  const view = new DataView(bytes.buffer);
  let at = 0;
  function writeHeader(letters: string, number: number): void {
    for (const letter of letters) bytes[at++] = letter.charCodeAt(0);
    view.setUint32(at, number, true);
    at += 4;
  }
  writeHeader(SIGNATURE, FORMAT_VERSION);
  members.forEach((member, index) => {
    writeHeader(sections[index].name, member.length);
    bytes.set(member, at);
    at += member.length;
  });
  return bytes;
}

/** Hands out the sections in their order. Whatever is wrong is a `RunFileError`. */
export class SectionReader {
  private readonly view: DataView;
  private at = HEADER_BYTES;
  private contentBytes = 0;

  constructor(private readonly bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    if (bytes.length === 0) throw new RunFileError('the file is empty');
    if (!SIGNATURE.startsWith(this.letters(0, SIGNATURE.length))) {
      throw new RunFileError('it is not a run file: those come from Save Run and from --trace');
    }
    this.need(HEADER_BYTES, 'its header');
    const version = this.view.getUint32(SIGNATURE.length, true);
    if (version === 0) throw damaged('it has no format version');
    if (version > FORMAT_VERSION) {
      throw new RunFileError(
        `the run file has format version ${version}, and this release reads up to version ` +
          `${FORMAT_VERSION}: open it in a later Minplus`,
      );
    }
  }

  /** `meaning` is what the user would call the section. The content has its buffer to itself. */
  next(name: string, meaning: string): Uint8Array<ArrayBuffer> {
    const start = this.at + SECTION_HEADER_BYTES;
    this.need(start, meaning);
    if (this.letters(this.at, NAME_BYTES) !== name) {
      throw damaged(`${meaning} should begin at byte ${this.at}`);
    }
    this.at = start + this.view.getUint32(start - 4, true);
    this.need(this.at, meaning);
    const content = this.expand(start, meaning);
    this.contentBytes += content.length;
    if (this.contentBytes > MAX_CONTENT_BYTES) {
      throw new RunFileError('the run file holds more than the limit of 2 GiB');
    }
    return new Uint8Array(content);
  }

  end(): void {
    if (this.at < this.bytes.length) throw damaged(`it should end at byte ${this.at}`);
  }

  private expand(start: number, meaning: string): Uint8Array {
    try {
      return decodeGzip(this.bytes.subarray(start, this.at));
    } catch {
      throw damaged(`${meaning}, at byte ${start}, cannot be unpacked`);
    }
  }

  private need(end: number, meaning: string): void {
    if (end <= this.bytes.length) return;
    throw damaged(`it is cut off at byte ${this.bytes.length}, in ${meaning}`);
  }

  private letters(start: number, count: number): string {
    return String.fromCharCode(...this.bytes.subarray(start, start + count));
  }
}
