const PLAY_MS = 30_000;
const FRAME_MS = { least: 100, most: 500 };

/** A small search is played a node at a time, and none takes much over half a minute. */
export function playPace(nodes: number): { frameMs: number; stride: number } {
  const frameMs = Math.min(Math.max(PLAY_MS / nodes, FRAME_MS.least), FRAME_MS.most);
  return { frameMs, stride: Math.max(Math.round((nodes * frameMs) / PLAY_MS), 1) };
}
