import type { Command } from '../commands/command';
import { hasDocument } from '../documents/documents-slice';
import { THEME_CHOICES } from '../theme/theme-slice';

const THEME_TITLES = { system: 'Follow the System', light: 'Light Theme', dark: 'Dark Theme' };

export const VIEW_COMMANDS: readonly Command[] = [
  {
    id: 'view.palette',
    title: 'Command Palette…',
    keys: 'CmdOrCtrl+Shift+P',
    run: (state) => state.setPaletteOpen(!state.paletteOpen),
  },
  {
    id: 'view.side',
    title: 'Side Bar',
    keys: 'CmdOrCtrl+B',
    checked: ({ side }) => side.open,
    run: (state) => state.updateSide({ open: !state.side.open }),
  },
  {
    id: 'view.bottom',
    title: 'Bottom Panel',
    keys: 'CmdOrCtrl+J',
    checked: ({ bottom }) => bottom.open,
    run: (state) => state.updateBottom({ open: !state.bottom.open }),
  },
  {
    id: 'view.pictures',
    title: 'Pictures',
    keys: 'CmdOrCtrl+Alt+B',
    checked: ({ pictures }) => pictures.open,
    run: (state) => state.updatePictures({ open: !state.pictures.open }),
  },
  {
    id: 'view.maximise',
    title: 'Maximise the Pictures',
    keys: 'CmdOrCtrl+Shift+B',
    enabled: hasDocument,
    checked: ({ maximised }) => maximised,
    run: (state) => state.setMaximised(!state.maximised),
  },
  {
    id: 'view.inspector',
    title: 'Inspector',
    keys: 'CmdOrCtrl+I',
    checked: ({ inspectorOpen, pictures }) => inspectorOpen && pictures.open,
    run(state) {
      state.setInspectorOpen(!(state.inspectorOpen && state.pictures.open));
      state.updatePictures({ open: true });
    },
  },
  {
    id: 'show.files',
    title: 'Files',
    keys: 'CmdOrCtrl+Shift+E',
    run: (state) => state.revealSideView('files'),
  },
  {
    id: 'show.outline',
    title: 'Outline',
    keys: 'CmdOrCtrl+Shift+U',
    run: (state) => state.revealSideView('outline'),
  },
  {
    id: 'show.run',
    title: 'Run Options',
    keys: 'CmdOrCtrl+Shift+D',
    run: (state) => state.revealSideView('run'),
  },
  { id: 'show.debug', title: 'Debug', run: (state) => state.revealSideView('debug') },
  { id: 'show.examples', title: 'Examples', run: (state) => state.revealSideView('examples') },
  { id: 'show.progress', title: 'Progress', run: (state) => state.revealPanel('progress') },
  { id: 'show.solutions', title: 'Solutions', run: (state) => state.revealPanel('solutions') },
  {
    id: 'show.problems',
    title: 'Problems',
    keys: 'CmdOrCtrl+Shift+M',
    run: (state) => state.revealPanel('problems'),
  },
  { id: 'show.log', title: 'Log', run: (state) => state.revealPanel('log') },
  ...THEME_CHOICES.map((choice): Command => ({
    id: `theme.${choice}`,
    title: THEME_TITLES[choice],
    checked: ({ themeChoice }) => themeChoice === choice,
    run: ({ chooseTheme }) => chooseTheme(choice),
  })),
];
