import * as z from 'zod/mini';
import type { Persisted } from '../store/persistence';
import { THEME_CHOICES, type ThemeSlice } from '../theme/theme-slice';
import { BOTTOM_PANELS, PICTURES, SIDE_VIEWS, type LayoutSlice } from './layout-slice';

const DOCK = { open: z.boolean(), size: z.number().check(z.positive()) };

const SCHEMA = z.object({
  theme: z.enum(THEME_CHOICES),
  side: z.object({ view: z.enum(SIDE_VIEWS), ...DOCK }),
  bottom: z.object({ view: z.enum(BOTTOM_PANELS), ...DOCK }),
  pictures: z.object({ view: z.enum(PICTURES), ...DOCK }),
  inspectorOpen: z.boolean(),
});

export const SETTINGS: Persisted<LayoutSlice & ThemeSlice, z.infer<typeof SCHEMA>> = {
  key: 'settings',
  version: 1,
  schema: SCHEMA,
  select: ({ themeChoice, side, bottom, pictures, inspectorOpen }) => ({
    theme: themeChoice,
    side,
    bottom,
    pictures,
    inspectorOpen,
  }),
  restore({ theme, side, bottom, pictures, inspectorOpen }, state) {
    state.chooseTheme(theme);
    state.updateSide(side);
    state.updateBottom(bottom);
    state.updatePictures(pictures);
    state.setInspectorOpen(inspectorOpen);
  },
};
