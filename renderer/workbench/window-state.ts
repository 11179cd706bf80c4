import { isUnsaved } from '../documents/document';
import { activeDocument } from '../documents/documents-slice';
import { host } from '../host/current';
import { useStore, type AppState } from '../store/store';
import { applyTheme } from '../theme/theme';

/** Keeps the window's theme and title in step with the store. */
export function bindWindow(): void {
  function update(state: AppState, previous?: AppState): void {
    if (state.themeChoice !== previous?.themeChoice) {
      applyTheme(state.themeChoice);
      host.window.setTheme(state.themeChoice);
    }
    const active = activeDocument(state);
    const title = active ? `${isUnsaved(active) ? '● ' : ''}${active.name} – Minplus` : 'Minplus';
    if (document.title !== title) document.title = title;
  }
  update(useStore.getState());
  useStore.subscribe(update);
}
