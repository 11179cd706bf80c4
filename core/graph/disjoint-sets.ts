/** Union-find, with path halving. */
export class DisjointSets {
  private readonly links: Int32Array;

  constructor(size: number) {
    this.links = new Int32Array(size).map((_, item) => item);
  }

  leaderOf(item: number): number {
    const { links } = this;
    let at = item;
    while (links[at] !== at) {
      links[at] = links[links[at]];
      at = links[at];
    }
    return at;
  }

  /** The leader of `into` leads the union. False if they were one set already. */
  merge(item: number, into: number): boolean {
    const follower = this.leaderOf(item);
    const leader = this.leaderOf(into);
    this.links[follower] = leader;
    return follower !== leader;
  }
}
