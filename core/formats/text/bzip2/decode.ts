// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- the package has no types
/// <reference path="./seek-bzip.d.ts" />
import bunzip from '@openpgp/seek-bzip';
import { Expansion } from '../expansion';

const CHUNK_BYTES = 2 ** 16;

export function decodeBzip2(bytes: Uint8Array): Uint8Array {
  const sink = new ByteSink();
  const source = new ByteSource(bytes);
  bunzip.decode(source, sink, true);
  if (!source.endsAfterStream()) throw new Error('no end mark');
  return sink.join();
}

class ByteSource {
  private offset = 0;

  constructor(private readonly bytes: Uint8Array) {}

  readByte(): number {
    if (this.eof()) throw new Error('cut off');
    return this.bytes[this.offset++];
  }

  read(buffer: Uint8Array, offset: number, length: number): number {
    for (let index = 0; index < length; index++) buffer[offset + index] = this.readByte();
    return length;
  }

  eof(): boolean {
    return this.offset >= this.bytes.length;
  }

  /** The decoder would take a file that is cut between two blocks for a whole one. */
  endsAfterStream(): boolean {
    const bits = Array.from(this.bytes.subarray(-11), (byte) => byte.toString(2).padStart(8, '0'));
    return bits.join('').includes((0x177245385090).toString(2));
  }
}

class ByteSink {
  private readonly expansion = new Expansion();
  private chunk = new Uint8Array(CHUNK_BYTES);
  private length = 0;

  writeByte(byte: number): void {
    this.chunk[this.length++] = byte;
    if (this.length < CHUNK_BYTES) return;
    this.expansion.add(this.chunk);
    this.chunk = new Uint8Array(CHUNK_BYTES);
    this.length = 0;
  }

  join(): Uint8Array {
    this.expansion.add(this.chunk.subarray(0, this.length));
    return this.expansion.join();
  }
}
