import xz from 'xz-decompress';
import { expect, it } from 'vitest';
import { decodeXz } from './decode';
import { encodeXz } from './encode';

const rows = (length) =>
  Array.from({ length }, (_, row) => `${row % 7} ${row ** 2 % 13} ${row ** 3 % 101}\n`).join('');
const textOf = async (bytes) => Buffer.from(await decodeXz(bytes)).toString();

/** `rows(60)`, compressed by XZ Utils. */
const ARCHIVES = [
  [
    'a SHA-256 checksum',
    '/Td6WFoAAArh+wyhAgAhARYAAAB0L+Wj4AGvAOxdABgIHQQUM1NgSk1tVle9z0Q6e0uPxMGxhPW3ItW++6TM9G+kHfohnJA2sgdey32rwmpRSbW4XIaObhCg1R4n2FtmtGJkbuypnicTBSfuo81CoFcg+2dF0Dh0QGEVLxQdAcEkP20Q8gUPlrk8l0p83WqpjtiTdj/+MgjPXDsT6XNx1xiyWBs9DLdxYyRBimAC34S8eRZL9hCk3qKXYnBMLjhHTh9znSrIQO/lO3HjLeHQOnrC7r3fxy+Dn42sNzxtmJ160Th8b/ScHfyQYdtyWq2T86vHAggnRAMN1LMsgHZ0s7mu8rLBiIDiBDsAAHX8v/TJqAbBEvppUPJ5/oVDg3VkTD9izJhwoadEufuNAAGgArADAACQZr2/tunfHAIAAAAAClla',
  ],
  [
    'a CRC-64 and several blocks',
    '/Td6WFoAAATm1rRGAgAhARYAAAB0L+Wj4AErAK9dABgIHQQUM1NgSk1tVle9z0Q6e0uPxMGxhPW3ItW++6TM9G+kHfohnJA2sgdey32rwmpRSbW4XIaObhCg1R4n2FtmtGJkbuypnicTBSfuo81CoFcg+2dF0Dh0QGEVLxQdAcEkP20Q8gUPlrk8l0p83WqpjtiTdj/+MgjPXDsT6XNx1xiyWBs9DLdxYyRBimAC34S8eRZL9hCk3qKXYnBMLjhHTh9znSrIQO/lO0ckWogAANcD2nD6CtM+AgAhARYAAAB0L+Wj4ACDAFxdAAUM5SrIcJy+WtJMhgVyWcjxuRyDUOYN4gyVxt3P76E8j7MHp+xcITxNtlhuTTLTng0qyDV4ijS84whNg5/vss7lftkZq15gDGhnG8aBkom4eMKte/EphGNcvMIAANwAMLp/CH0iAALLAawCeIQBAAAAyoNLxRQXOzADAAAAAARZWg==',
  ],
  [
    'no checksum and other contexts',
    '/Td6WFoAAAD/EtlBAgAhARYAAAB0L+Wj4AGvAPUTABgIYANymsxmwP+vmqcmz9qnRoxGD5F2XcGUshUESA5UCK3RylAokZQXXpenaj0TJUH8kf6+rzpbWcpV5iurG1majrQ41o/ZGZlddBcfw4l1gW/8LYQL5qnA+1BgkYWikuVDxZu2GpF3unb8F8MRbb9accDjGFP439VvTUIbzIP2JvLXMLsW6EA2gNoQgSKSMznZiyCW/T2b9lkgk59FZ0yFPoinKvglTLHwsVHFu7L9Ml6PIelCkba00lrOFetw5a3acsfFhqqxuaxxvfE8UokpoqP+BOPvBqdBrTuowUM71BwTUDIq42IfeV3GbpjK0ROxyGArAAAAAAABiQKwAwAAbjIen6gACvwCAAAAAABZWg==',
  ],
].map(([name, base64]) => [name, Buffer.from(base64, 'base64')]);

it.each(ARCHIVES)('reads an archive with %s', async (_, bytes) => {
  expect(await textOf(bytes)).toBe(rows(60));
});

it.each(ARCHIVES.slice(0, 2))('never misreads a changed archive with %s', async (_, bytes) => {
  for (let changed = 0; changed < bytes.length; changed++) {
    const archive = bytes.map((byte, at) => (at === changed ? byte ^ 16 : byte));
    expect([rows(60), 'refused']).toContain(await textOf(archive).catch(() => 'refused'));
  }
});

it('reads a stored chunk, and verifies its checksum', async () => {
  const bytes = Buffer.from(
    '/Td6WFoAAArh+wyhAgAhARYAAAB0L+WjAQACYWJjAAC6eBa/jwHP6kFBQN5driIjsANho5YXepy0EP9h8gAVrQABMwOhgeRNGJtLmgEAAAAAClla',
    'base64',
  );
  expect(await textOf(bytes)).toBe('abc');
  bytes.write('x', bytes.indexOf('abc'));
  await expect(decodeXz(bytes)).rejects.toThrow('wrong checksum');
});

it('names a filter as the reason for a refusal', async () => {
  const bytes = Buffer.from(
    '/Td6WFoAAATm1rRGAgEDAQAhARZ5IMTuAQACYQEBAAAndicaSgnYLAABGwMLL7kQH7bzfQEAAAAABFla',
    'base64',
  );
  await expect(decodeXz(bytes)).rejects.toMatchObject({ code: 'unsupported-archive' });
});

it('writes what an independent decoder reads', async () => {
  const text = rows(30_000) + ' '.repeat(2_200_000);
  const stream = new xz.XzReadableStream(new Blob([encodeXz(Buffer.from(text))]).stream());
  expect((await new Response(stream).text()) === text).toBe(true);
});
