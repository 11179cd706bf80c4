import type { Slice } from '../store/slice';

export const SIDE_VIEWS = ['files', 'run', 'examples'] as const;
export type SideView = (typeof SIDE_VIEWS)[number];

export const BOTTOM_PANELS = ['progress', 'solutions', 'problems', 'log'] as const;
export type BottomPanel = (typeof BOTTOM_PANELS)[number];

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
  readonly paletteOpen: boolean;
  readonly revealSideView: (view: SideView) => void;
  readonly revealPanel: (view: BottomPanel) => void;
  readonly updateSide: (change: Partial<Dock<SideView>>) => void;
  readonly updateBottom: (change: Partial<Dock<BottomPanel>>) => void;
  readonly setPaletteOpen: (open: boolean) => void;
}

export const createLayoutSlice: Slice<LayoutSlice> = (set, get) => ({
  side: { view: 'files', open: true, size: 264 },
  bottom: { view: 'progress', open: true, size: 264 },
  paletteOpen: false,
  revealSideView: (view) => get().updateSide({ view, open: true }),
  revealPanel: (view) => get().updateBottom({ view, open: true }),
  updateSide: (change) => set({ side: { ...get().side, ...change } }),
  updateBottom: (change) => set({ bottom: { ...get().bottom, ...change } }),
  setPaletteOpen: (paletteOpen) => set({ paletteOpen }),
});
