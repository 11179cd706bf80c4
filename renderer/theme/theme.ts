/** Applies a theme to the page, and lets canvases and Monaco read the CSS variables of tokens.css. */
import { useSyncExternalStore } from 'react';
import type { ThemeChoice } from './theme-slice';

export type Theme = 'light' | 'dark';

const systemIsDark = matchMedia('(prefers-color-scheme: dark)');
const listeners = new Set<() => void>();
let choice: ThemeChoice = 'system';
let applied = themeFor(choice);

export function currentTheme(): Theme {
  return applied;
}

export function applyTheme(next: ThemeChoice): void {
  choice = next;
  applied = themeFor(next);
  const root = document.documentElement;
  if (root.dataset.theme === applied) return;
  root.dataset.theme = applied;
  for (const listener of listeners) listener();
}

/** Not for use while drawing: in Chromium, reading `matches` can swallow a pending change event. */
function themeFor(chosen: ThemeChoice): Theme {
  if (chosen !== 'system') return chosen;
  return systemIsDark.matches ? 'dark' : 'light';
}

systemIsDark.addEventListener('change', () => applyTheme(choice));

/** The listener is called once the variables have their new values. */
export function onThemeChange(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** Draws the component again when the theme changes. */
export function useTheme(): Theme {
  return useSyncExternalStore(onThemeChange, currentTheme);
}

export function themeValue(variable: `--${string}`): string {
  return getComputedStyle(document.documentElement).getPropertyValue(variable).trim();
}

/** `themeColor('series-1')` is `--color-series-1`, as `#rrggbb` or `#rrggbbaa`. */
export function themeColor(name: string): string {
  // The CSS minifier shortens #ffffff to #fff.
  const color = themeValue(`--color-${name}`);
  return color.length <= 5 ? color.replace(/[\da-f]/gi, '$&$&') : color;
}
