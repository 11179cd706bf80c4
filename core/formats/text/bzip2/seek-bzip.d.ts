declare module '@openpgp/seek-bzip' {
  interface Source {
    readByte(): number;
    read(buffer: Uint8Array, offset: number, length: number): number;
    eof(): boolean;
  }

  interface Sink {
    writeByte(byte: number): void;
  }

  const bunzip: { decode(source: Source, sink: Sink, multistream: boolean): void };
  export default bunzip;
}
