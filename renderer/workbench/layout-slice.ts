import type { Slice } from '../store/slice';

export const SIDE_VIEWS = [
  'files',
  'outline',
  'run',
  'runs',
  'debug',
  'what-if',
  'examples',
] as const;
export type SideView = (typeof SIDE_VIEWS)[number];

export const BOTTOM_PANELS = ['progress', 'solutions', 'problems', 'log', 'compare'] as const;
export type BottomPanel = (typeof BOTTOM_PANELS)[number];

export const PICTURES = ['graph', 'decomposition', 'tree'] as const;
export type Picture = (typeof PICTURES)[number];

/** A part of the window that shows one of several views. */
export interface Dock<View extends string> {
  readonly view: View;
  readonly open: boolean;
  /** In pixels. Kept while the dock is closed. */
  readonly size: number;
}

export interface LayoutSlice {
  readonly side: Dock<SideView>;
  readonly bottom: Dock<BottomPanel>;
  /** The right-hand dock. */
  readonly pictures: Dock<Picture>;
  /** Whether the pictures cover the editor and the other docks. */
  readonly maximised: boolean;
  readonly inspectorOpen: boolean;
  readonly paletteOpen: boolean;
  readonly revealSideView: (view: SideView) => void;
  readonly revealPanel: (view: BottomPanel) => void;
  readonly revealPicture: (view: Picture) => void;
  readonly updatePictures: (change: Partial<Dock<Picture>>) => void;
  readonly setMaximised: (maximised: boolean) => void;
  readonly updateSide: (change: Partial<Dock<SideView>>) => void;
  readonly updateBottom: (change: Partial<Dock<BottomPanel>>) => void;
  readonly setInspectorOpen: (open: boolean) => void;
  readonly setPaletteOpen: (open: boolean) => void;
}

export const createLayoutSlice: Slice<LayoutSlice> = (set, get) => ({
  side: { view: 'files', open: true, size: 264 },
  bottom: { view: 'progress', open: true, size: 264 },
  pictures: { view: 'graph', open: true, size: 560 },
  maximised: false,
  inspectorOpen: true,
  paletteOpen: false,
  revealSideView: (view) => get().updateSide({ view, open: true }),
  revealPanel: (view) => get().updateBottom({ view, open: true }),
  revealPicture: (view) => get().updatePictures({ view, open: true }),
  updatePictures(change) {
    const pictures = { ...get().pictures, ...change };
    set({ pictures, maximised: get().maximised && pictures.open });
  },
  setMaximised: (maximised) => set({ maximised, pictures: { ...get().pictures, open: true } }),
  updateSide: (change) => set({ side: { ...get().side, ...change }, maximised: false }),
  updateBottom: (change) => set({ bottom: { ...get().bottom, ...change }, maximised: false }),
  setInspectorOpen: (inspectorOpen) => set({ inspectorOpen }),
  setPaletteOpen: (paletteOpen) => set({ paletteOpen }),
});

/** A picture stays mounted behind another tab, and should do no work there. */
export function isPictureShown({ pictures }: LayoutSlice, view: Picture): boolean {
  return pictures.open && pictures.view === view;
}
