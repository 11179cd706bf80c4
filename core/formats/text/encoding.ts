import { refuseBinary, refuseOtherArchives } from './binary';
import { hasBytesAt, joinBytes } from './bytes';
import { Expansion } from './expansion';
import { ContentError } from './content-error';
import { decodeWindows1252, windows1252Byte } from './windows-1252';

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';

interface Decoded {
  readonly text: Uint8Array;
  readonly encoding: Encoding;
  readonly byteOrderMark: boolean;
}

const UTF_8_MARK = [0xef, 0xbb, 0xbf];

const MARKS: Record<Encoding, readonly number[]> = {
  'utf-8': UTF_8_MARK,
  'utf-16le': [0xff, 0xfe],
  'utf-16be': [0xfe, 0xff],
  // What is left when a program that knows no UTF-8 has edited a marked file.
  'windows-1252': UTF_8_MARK,
};

/** A model may be longer than the longest string, so it is decoded in pieces. */
const PIECE_BYTES = 2 ** 16;

/** Finds the encoding from the content. What is neither UTF-16 nor UTF-8 is Windows-1252. */
export function decode(bytes: Uint8Array): Decoded {
  refuseOtherArchives(bytes);
  const wide = utf16Encoding(bytes);
  const mark = MARKS[wide ?? 'utf-8'];
  const byteOrderMark = hasBytesAt(bytes, 0, mark);
  const body = byteOrderMark ? bytes.subarray(mark.length) : bytes;
  const narrow = wide ? fromUtf16(body, wide) : body;
  refuseBinary(narrow);
  if (wide || isUtf8(narrow)) return { text: narrow, encoding: wide ?? 'utf-8', byteOrderMark };
  return { text: toUtf8(body, decodeWindows1252), encoding: 'windows-1252', byteOrderMark };
}

export function encode(text: string, encoding: Encoding, byteOrderMark: boolean): Uint8Array {
  const body = encodeBody(text, encoding);
  return byteOrderMark ? joinBytes([MARKS[encoding], body]) : body;
}

/** Without a mark, UTF-16 shows in the zero halves of its digits and spaces. */
function utf16Encoding(bytes: Uint8Array): Encoding | undefined {
  if (hasBytesAt(bytes, 0, MARKS['utf-16le'])) return 'utf-16le';
  if (hasBytesAt(bytes, 0, MARKS['utf-16be'])) return 'utf-16be';
  const sample = bytes.subarray(0, 1024);
  const [even, odd] = [0, 1].map(
    (parity) => sample.filter((byte, index) => byte === 0 && index % 2 === parity).length,
  );
  if (Math.abs(odd - even) <= sample.length / 8) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function fromUtf16(bytes: Uint8Array, encoding: Encoding): Uint8Array {
  const decoder = new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
  try {
    return toUtf8(bytes, (piece, last) => decoder.decode(piece, { stream: !last }));
  } catch (error) {
    if (error instanceof ContentError) throw error;
    throw new ContentError('not-text', 'the file begins as UTF-16 text, but is damaged or cut off');
  }
}

function toUtf8(bytes: Uint8Array, read: (piece: Uint8Array, last: boolean) => string): Uint8Array {
  const encoder = new TextEncoder();
  const expansion = new Expansion();
  for (let start = 0; start < bytes.length; start += PIECE_BYTES) {
    const end = start + PIECE_BYTES;
    expansion.add(encoder.encode(read(bytes.subarray(start, end), end >= bytes.length)));
  }
  return expansion.join();
}

function isUtf8(bytes: Uint8Array): boolean {
  // Whole characters go in, since decoders are much faster when they need not stream.
  const decoder = new TextDecoder('utf-8', { fatal: true });
  try {
    for (let start = 0, end = 0; start < bytes.length; start = end) {
      end = start + PIECE_BYTES;
      while (end < bytes.length && (bytes[end] & 0xc0) === 0x80) end++;
      decoder.decode(bytes.subarray(start, end));
    }
    return true;
  } catch {
    return false;
  }
}

function encodeBody(text: string, encoding: Encoding): Uint8Array {
  const halfCharacter = text.search(/\p{Surrogate}/u);
  if (halfCharacter >= 0) throw unencodable(text, halfCharacter, encoding);
  switch (encoding) {
    case 'utf-8':
      return new TextEncoder().encode(text);
    case 'utf-16le':
    case 'utf-16be': {
      const view = new DataView(new ArrayBuffer(2 * text.length));
      for (let index = 0; index < text.length; index++) {
        view.setUint16(2 * index, text.charCodeAt(index), encoding === 'utf-16le');
      }
      return new Uint8Array(view.buffer);
    }
    case 'windows-1252':
      return new Uint8Array(text.length).map((_, index) => {
        const byte = windows1252Byte(text.charCodeAt(index));
        if (byte < 0) throw unencodable(text, index, encoding);
        return byte;
      });
  }
}

function unencodable(text: string, index: number, encoding: Encoding): ContentError {
  const [character] = text.slice(index, index + 2);
  const lines = text.slice(0, index).split(/\r\n?|\n/);
  const place = `line ${lines.length}, column ${lines[lines.length - 1].length + 1}`;
  return new ContentError(
    'unencodable-character',
    `the file's encoding, ${encoding}, cannot hold the character ${character} at ${place}`,
  );
}
