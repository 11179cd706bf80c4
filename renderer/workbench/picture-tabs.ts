import { lazy, type ComponentType } from 'react';
import type { Picture } from './layout-slice';

interface PictureTab {
  readonly id: Picture;
  readonly label: string;
  /** Made with `lazy`, so that its libraries load when it is first shown. */
  readonly View: ComponentType;
}

export const PICTURE_TABS: readonly PictureTab[] = [
  {
    id: 'graph',
    label: 'Graph',
    View: lazy(async () => ({ default: (await import('../graph/GraphView')).GraphView })),
  },
  {
    id: 'decomposition',
    label: 'Decomposition',
    View: lazy(async () => ({
      default: (await import('../decomposition/DecompositionView')).DecompositionView,
    })),
  },
  {
    id: 'tree',
    label: 'Search tree',
    View: lazy(async () => ({ default: (await import('../tree/SearchTreeView')).SearchTreeView })),
  },
];
