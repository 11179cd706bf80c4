import type { Point } from '../../decomposition/tree/camera';
import { hitInIcicle, hitInTree, type Hit } from '../layout/hit';
import type { Scene } from '../layout/scene';
import { drawIcicle, ICICLE_FOLD_WIDTH } from './draw-icicle';
import { drawTree, TREE_FOLD_WIDTH } from './draw-tree';
import type { Figure } from './figure';
import type { Sitting } from './sitting';

/** A way to show the layout. */
export interface TreePicture {
  readonly foldWidth: number;
  readonly draw: (sitting: Sitting, scene: Scene) => Figure;
  readonly hit: (scene: Scene, point: Point) => Hit | null;
}

export const TREE_PICTURES = {
  tree: { foldWidth: TREE_FOLD_WIDTH, draw: drawTree, hit: hitInTree },
  icicle: { foldWidth: ICICLE_FOLD_WIDTH, draw: drawIcicle, hit: hitInIcicle },
} as const satisfies Record<string, TreePicture>;
