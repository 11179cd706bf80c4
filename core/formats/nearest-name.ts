/** The candidate that `name` is most likely a slip for, if any is close enough. */
export function nearestName(name: string, candidates: Iterable<string>): string | undefined {
  const typed = name.toLowerCase();
  let nearest: string | undefined;
  let limit = Math.min(Math.max(1, Math.floor(typed.length / 3)), 3);
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - typed.length) > limit) continue;
    const distance = editDistance(typed, candidate.toLowerCase(), limit);
    if (distance > limit) continue;
    if (distance === 0) return candidate;
    nearest = candidate;
    limit = distance - 1;
  }
  return nearest;
}

/**
 * Insertions, deletions, substitutions and swaps of neighbours (optimal string alignment).
 * Any result above `limit` only means "too far", which keeps long names cheap.
 */
function editDistance(first: string, second: string, limit: number): number {
  let common = 0;
  while (common < first.length && first[common] === second[common]) common++;
  const [left, right] = [first.slice(common), second.slice(common)];
  if (left === '' || right === '') return left.length + right.length;
  if (limit === 0) return 1;

  const skip = (fromLeft: number, fromRight: number): number =>
    1 + editDistance(left.slice(fromLeft), right.slice(fromRight), limit - 1);
  const swapped = left[0] === right[1] && left[1] === right[0];
  return Math.min(skip(1, 1), skip(1, 0), skip(0, 1), swapped ? skip(2, 2) : Infinity);
}
