import type { Slice } from '../store/slice';

export const THEME_CHOICES = ['system', 'light', 'dark'] as const;
export type ThemeChoice = (typeof THEME_CHOICES)[number];

export interface ThemeSlice {
  readonly themeChoice: ThemeChoice;
  readonly chooseTheme: (choice: ThemeChoice) => void;
}

export const createThemeSlice: Slice<ThemeSlice> = (set) => ({
  themeChoice: 'system',
  chooseTheme: (themeChoice) => set({ themeChoice }),
});
