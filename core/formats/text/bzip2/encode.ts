// A plain bzip2 encoder: run lengths, Burrows-Wheeler, move to front, one Huffman code a block.
// It is our own because the libraries are either copyleft or need Node or `eval`.
import { BitWriter } from './bit-writer';
import { huffmanCode } from './huffman';
import { sortRotations } from './rotations';

/** Run-length coding adds at most a quarter, which stays within the 900 kB that `BZh9` allows. */
const BLOCK_BYTES = 700_000;
const SIGNATURE = 'BZh9';
const SYMBOLS_PER_SELECTOR = 50;
const MIN_TABLES = 2;

export function encodeBzip2(bytes: Uint8Array): Uint8Array {
  const output = new BitWriter();
  for (const character of SIGNATURE) output.write(8, character.charCodeAt(0));
  let streamChecksum = 0;
  for (let start = 0; start < bytes.length; start += BLOCK_BYTES) {
    const block = bytes.subarray(start, start + BLOCK_BYTES);
    const checksum = blockChecksum(block);
    streamChecksum = ((streamChecksum << 1) | (streamChecksum >>> 31)) ^ checksum;
    output.write(24, 0x314159);
    output.write(24, 0x265359);
    output.write(32, checksum);
    writeBlock(output, shortenRuns(block));
  }
  output.write(24, 0x177245);
  output.write(24, 0x385090);
  output.write(32, streamChecksum);
  return output.finish();
}

function blockChecksum(block: Uint8Array): number {
  let crc = -1;
  for (const byte of block) {
    crc ^= byte << 24;
    for (let bit = 0; bit < 8; bit++) crc = (crc << 1) ^ ((crc >> 31) & 0x04c11db7);
  }
  return ~crc;
}

/** Four equal bytes are followed by the number of further ones. */
function shortenRuns(block: Uint8Array): Uint8Array {
  const shortened: number[] = [];
  for (let start = 0, run = 1; start < block.length; start += run, run = 1) {
    while (run < 255 && block[start + run] === block[start]) run++;
    for (let copy = 0; copy < Math.min(run, 4); copy++) shortened.push(block[start]);
    if (run >= 4) shortened.push(run - 4);
  }
  return Uint8Array.from(shortened);
}

function writeBlock(output: BitWriter, block: Uint8Array): void {
  const order = sortRotations(block);
  const lastColumn = block.map((_, row) => block[(order[row] || block.length) - 1]);
  const alphabet = [...new Set(block)].sort((first, second) => first - second);
  output.write(1, 0);
  output.write(24, order.indexOf(0));
  writeAlphabet(output, alphabet);
  writeSymbols(output, moveToFront(lastColumn, alphabet), alphabet.length + 2);
}

/** A bitmap of the rows of sixteen bytes that are in use, then a bitmap for each such row. */
function writeAlphabet(output: BitWriter, alphabet: readonly number[]): void {
  const rows = new Uint16Array(16);
  for (const byte of alphabet) rows[byte >> 4] |= 0x8000 >> (byte & 15);
  for (const row of rows) output.write(1, row === 0 ? 0 : 1);
  for (const row of rows) if (row !== 0) output.write(16, row);
}

/** Symbols 0 and 1 spell runs of the front byte in bijective base 2. The last ends the block. */
function moveToFront(bytes: Uint8Array, alphabet: readonly number[]): number[] {
  const recent = Uint8Array.from(alphabet);
  const symbols: number[] = [];
  let run = 0;
  const endRun = (): void => {
    for (; run > 0; run = (run - 1) >> 1) symbols.push((run - 1) & 1);
  };
  for (const byte of bytes) {
    if (byte === recent[0]) {
      run++;
      continue;
    }
    endRun();
    const place = recent.indexOf(byte);
    recent.copyWithin(1, 0, place);
    recent[0] = byte;
    symbols.push(place + 1);
  }
  endRun();
  symbols.push(alphabet.length + 1);
  return symbols;
}

function writeSymbols(output: BitWriter, symbols: readonly number[], symbolCount: number): void {
  const frequencies = new Array<number>(symbolCount).fill(0);
  for (const symbol of symbols) frequencies[symbol]++;
  const { lengths, codes } = huffmanCode(frequencies);

  const selectors = Math.ceil(symbols.length / SYMBOLS_PER_SELECTOR);
  output.write(3, MIN_TABLES);
  output.write(15, selectors);
  for (let selector = 0; selector < selectors; selector++) output.write(1, 0);
  for (let table = 0; table < MIN_TABLES; table++) writeCodeLengths(output, lengths);
  for (const symbol of symbols) output.write(lengths[symbol], codes[symbol]);
}

function writeCodeLengths(output: BitWriter, lengths: readonly number[]): void {
  let current = lengths[0];
  output.write(5, current);
  for (const length of lengths) {
    for (; current < length; current++) output.write(2, 0b10);
    for (; current > length; current--) output.write(2, 0b11);
    output.write(1, 0);
  }
}
