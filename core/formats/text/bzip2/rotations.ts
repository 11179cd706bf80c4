/**
 * The starts of a block's rotations in lexicographic order, for the Burrows-Wheeler transform.
 * Prefix doubling with counting sorts (Manber and Myers): O(n log n) however repetitive the block.
 */
export function sortRotations(block: Uint8Array): Int32Array {
  const { length } = block;
  let ranks = Int32Array.from(block);
  let nextRanks = new Int32Array(length);
  const order = new Int32Array(length);
  const bySecondHalf = order.map((_, index) => index);
  sortByRank(bySecondHalf, ranks, order);

  for (let half = 1; half < length; half *= 2) {
    for (let index = 0; index < length; index++) {
      bySecondHalf[index] = (order[index] + length - half) % length;
    }
    sortByRank(bySecondHalf, ranks, order);
    let rank = 0;
    nextRanks[order[0]] = 0;
    for (let index = 1; index < length; index++) {
      const previous = order[index - 1];
      const current = order[index];
      const tied =
        ranks[previous] === ranks[current] &&
        ranks[(previous + half) % length] === ranks[(current + half) % length];
      nextRanks[current] = tied ? rank : ++rank;
    }
    if (rank === length - 1) break;
    [ranks, nextRanks] = [nextRanks, ranks];
  }
  return order;
}

function sortByRank(starts: Int32Array, ranks: Int32Array, sorted: Int32Array): void {
  const places = new Int32Array(Math.max(starts.length, 256) + 1);
  for (let index = 0; index < ranks.length; index++) places[ranks[index] + 1]++;
  for (let rank = 1; rank < places.length; rank++) places[rank] += places[rank - 1];
  for (let index = 0; index < starts.length; index++) {
    sorted[places[ranks[starts[index]]]++] = starts[index];
  }
}
