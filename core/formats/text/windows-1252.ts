// Some versions of Node decode this encoding as Latin-1, and no `TextEncoder` writes it.

/** Bytes 0x80 to 0x9f. Every other byte is the code point of its character. */
const DIFFERENCES = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

const CODE_UNITS = Uint16Array.from({ length: 256 }, (_, byte) =>
  byte >= 0x80 && byte < 0xa0 ? DIFFERENCES.charCodeAt(byte - 0x80) : byte,
);

export function decodeWindows1252(bytes: Uint8Array): string {
  const units = new Uint16Array(bytes.length);
  for (let index = 0; index < bytes.length; index++) units[index] = CODE_UNITS[bytes[index]];
  return new TextDecoder('utf-16le').decode(units);
}

/** The byte for a UTF-16 code unit, or -1 if there is none. */
export function windows1252Byte(unit: number): number {
  return unit < 0x80 ? unit : CODE_UNITS.indexOf(unit, 0x80);
}
