/** What is under the pointer. */
import type { Point } from '../../decomposition/tree/camera';
import { THICKET_WIDTH, type Mark, type Scene } from './scene';

export type Hit = Pick<Mark, 'kind' | 'id'>;

const REACH = 12;

export function hitInTree(scene: Scene, point: Point): Hit | null {
  const nearest = nearestMark(scene, point);
  if (nearest && Math.hypot(nearest.x - point.x, nearest.y - point.y) <= REACH) return nearest;
  return hitSubtree(scene, point);
}

export function hitInIcicle(scene: Scene, point: Point): Hit | null {
  const half = scene.scale.y / 2;
  const isUnder = ({ id, kind, left, right, from, y }: Mark): boolean => {
    const top = id === 0 && kind !== 'branch' ? y - half : from.y + half;
    return left <= point.x && point.x < right && top <= point.y && point.y < y + half;
  };
  return scene.marks.find(isUnder) ?? hitSubtree(scene, point);
}

export function nearestMark({ marks }: Scene, point: Point): Mark | null {
  let nearest: Mark | null = null;
  let least = Infinity;
  for (const mark of marks) {
    const distance = (mark.x - point.x) ** 2 + (mark.y - point.y) ** 2;
    if (distance < least) [nearest, least] = [mark, distance];
  }
  return nearest;
}

function hitSubtree({ marks, thickets }: Scene, { x, y }: Point): Hit | null {
  const fold = marks.find(
    (mark) =>
      mark.kind === 'fold' && mark.left <= x && x < mark.right && mark.y <= y && y <= mark.bottom,
  );
  if (fold) return fold;
  const thicket = thickets.find(
    (each) => each.x <= x && x < each.x + THICKET_WIDTH && each.top <= y && y <= each.bottom,
  );
  return thicket ? { kind: 'fold', id: thicket.id } : null;
}
