import { gunzipSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { crc32 } from './crc32';
import { pack, PLAIN_PACKING, unpack } from './file';

const TEXT = 'café€ 1 2 0 9\r\n2\r\n';
const COMPRESSIONS = ['gzip', 'bzip2', 'xz'];

const textOf = async (bytes) => Buffer.from((await unpack(bytes)).text).toString();
const packed = async (text, compression) =>
  Buffer.from(await pack(text, { ...PLAIN_PACKING, compression }));
const noise = (length) =>
  fc.sample(fc.nat(999), { seed: 5, numRuns: length, unbiased: true }).join(' ');

describe('encodings', () => {
  it.each([
    ['utf-8', false, Buffer.from(TEXT)],
    ['utf-8', true, Buffer.from(`\ufeff${TEXT}`)],
    ['utf-16le', false, Buffer.from(TEXT, 'utf16le')],
    ['utf-16le', true, Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
    ['utf-16be', false, Buffer.from(TEXT, 'utf16le').swap16()],
    ['utf-16be', true, Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16()],
    ['windows-1252', false, Buffer.from(TEXT.replace('€', '\x80'), 'latin1')],
  ])('reads %s (mark: %s) and writes the same bytes', async (encoding, byteOrderMark, bytes) => {
    const { packing } = await unpack(bytes);
    expect(packing).toEqual({ encoding, byteOrderMark, compression: 'none' });
    expect(await textOf(bytes)).toBe(TEXT);
    expect(Buffer.from(await pack(TEXT, packing))).toEqual(bytes);
  });

  it('reads characters that lie across the pieces of a long text', async () => {
    const text = `x${'𝒳 1'.repeat(60_000)}`;
    expect(await textOf(Buffer.from(text))).toBe(text);
    expect(await textOf(Buffer.from(`\ufeff${text}`, 'utf16le'))).toBe(text);
  });

  it('names the character that an encoding cannot hold', async () => {
    const packing = { ...PLAIN_PACKING, encoding: 'windows-1252' };
    await expect(pack('a\nbλ', packing)).rejects.toThrow('λ at line 2, column 2');
  });

  it.each([
    ['not-text', '\x89PNG\r\n\x1a\n\0\0\0\rIHDR'],
    ['not-text', '\xff\xfea\0b'],
    ['unsupported-archive', 'PK\x03\x04'],
  ])('refuses with %s the bytes %j', async (code, bytes) => {
    await expect(unpack(Buffer.from(bytes, 'latin1'))).rejects.toMatchObject({ code });
  });
});

describe.each(COMPRESSIONS)('%s', (compression) => {
  it.each([
    ['nothing', ''],
    ['one byte', 'a'],
    ['a periodic text', 'ab'.repeat(500)],
    ['long runs', `${' '.repeat(2_200_000)}aaaa${'b'.repeat(259)}`],
    ['noise', noise(90_000)],
  ])('writes %s and reads it back', async (_, text) => {
    const bytes = await packed(text, compression);
    expect((await unpack(bytes)).packing.compression).toBe(compression);
    expect((await textOf(bytes)) === text).toBe(true);
  });

  it('reads archives that were joined', async () => {
    const parts = [await packed('one ', compression), await packed('two', compression)];
    expect(await textOf(Buffer.concat(parts))).toBe('one two');
  });

  it('refuses an archive that is cut anywhere, or changed', async () => {
    const bytes = await packed(noise(60), compression);
    const damaged = [bytes.map((byte, at) => (at === bytes.length >> 1 ? byte ^ 4 : byte))];
    for (let end = 10; end < bytes.length - 4; end++) damaged.push(bytes.subarray(0, end));
    for (const archive of damaged) {
      await expect(unpack(archive)).rejects.toMatchObject({ code: 'damaged-archive' });
    }
  });
});

it('agrees with zlib on gzip', async () => {
  expect(await textOf(gzipSync(TEXT))).toBe(TEXT);
  expect(gunzipSync(await packed(TEXT, 'gzip')).toString()).toBe(TEXT);
});

it('refuses joined gzip archives that state too large a size, without expanding them', async () => {
  // Expanding this member would find it damaged.
  const member = Buffer.concat([gzipSync('a').subarray(0, 10), Buffer.alloc(2 ** 19, 0xff)]);
  member.writeUInt32LE(2 ** 29, member.length - 4);
  const archive = Buffer.concat([member, member, member]);
  await expect(unpack(archive)).rejects.toMatchObject({ code: 'file-too-large' });
});

it('refuses an xz archive that states too large a size, without expanding it', async () => {
  const bytes = await packed('a', 'xz');
  const blockSize = bytes[bytes.length - 18];
  const index = Buffer.from([0, 1, blockSize, 0x80, 0x80, 0x80, 0x80, 0x08, 0, 0, 0, 0]);
  index.writeUInt32LE(crc32(index.subarray(0, 8)), 8);
  const footer = Buffer.from(bytes.subarray(-12));
  footer.writeUInt32LE(2, 4);
  const archive = Buffer.concat([bytes.subarray(0, -20), index, footer]);
  await expect(unpack(archive)).rejects.toMatchObject({ code: 'file-too-large' });
});
