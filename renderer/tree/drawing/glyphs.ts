/** The shape of each kind of node. No two differ by colour alone. */
import { OUTCOME, type Outcome } from '../../../core/trace/nodes';
import type { Point } from '../../decomposition/tree/camera';
import { mix } from '../../graph/drawing/palette';
import type { TreePalette } from './colouring';
import { LAYER, type Figure } from './figure';
import { box, circle, polygon, polyline } from './outlines';

export const LARGEST_RADIUS = 6.5;
const DASHES = [2, 2];

export class Glyphs {
  private readonly tints = new Map<string, string>();

  constructor(
    private readonly figure: Figure,
    private readonly palette: TreePalette,
  ) {}

  node(outcome: Outcome, at: Point, r: number, colour = this.palette.outcomes[outcome]): void {
    const { figure } = this;
    const { x, y } = at;
    const side = 1.7 * r;
    const square = (): string => box(x - side / 2, y - side / 2, side, side);
    switch (outcome) {
      case OUTCOME.choice:
        return figure.add(LAYER.nodes, { fill: colour }, circle(at, r));
      case OUTCOME.pruned:
        return figure.add(LAYER.nodes, { fill: colour }, square());
      case OUTCOME.wipedOut: {
        const [left, top, right, bottom] = [x - side / 2, y - side / 2, x + side / 2, y + side / 2];
        const cross = polyline(left, top, right, bottom) + polyline(left, bottom, right, top);
        const ink = { fill: this.palette.background, stroke: colour, strokeWidth: 1.2 };
        return figure.add(LAYER.nodes, ink, square() + cross);
      }
      case OUTCOME.solution: {
        const d = 1.35 * r;
        const ink = { fill: colour, stroke: this.palette.background };
        return figure.add(LAYER.solutions, ink, polygon(x, y - d, x + d, y, x, y + d, x - d, y));
      }
      case OUTCOME.split: {
        const [w, h] = [1.1 * r, 0.95 * r];
        const upper = [x - w, y, x - w / 2, y - h, x + w / 2, y - h];
        const lower = [x + w, y, x + w / 2, y + h, x - w / 2, y + h];
        return figure.add(LAYER.nodes, { fill: colour }, polygon(...upper, ...lower));
      }
    }
  }

  /** A branch that was not visited: a dashed ring if it is still open, and a bar if it was cut. */
  branch(isOpen: boolean, at: Point, r: number): void {
    const { background, muted } = this.palette;
    if (isOpen) {
      const ink = { fill: background, stroke: muted, strokeWidth: 1.2, dashes: DASHES };
      this.figure.add(LAYER.nodes, ink, circle(at, r));
    } else {
      const bar = polyline(at.x - 0.8 * r, at.y, at.x + 0.8 * r, at.y);
      this.figure.add(LAYER.nodes, { stroke: muted, strokeWidth: 2 }, bar);
    }
  }

  /** Hollow if it holds an open branch. */
  fold(isOpen: boolean, apex: Point, halfWidth: number, bottom: number, colour: string): void {
    const { x, y } = apex;
    const ink = { fill: this.tint(colour, isOpen ? 1 : 0.55), stroke: this.tint(colour, 0.15) };
    const triangle = polygon(x, y, x + halfWidth, bottom, x - halfWidth, bottom);
    this.figure.add(LAYER.nodes, ink, triangle);
  }

  /** A colour, faded into the background by this share. */
  tint(colour: string, share: number): string {
    const key = colour + share;
    const tint = this.tints.get(key) ?? mix(colour, this.palette.background, share);
    this.tints.set(key, tint);
    return tint;
  }
}
