import type { Command } from '../commands/command';
import type { Choice } from '../controls/choice';
import { hasDocument } from '../documents/documents-slice';
import { activeRun } from '../run/run-slice';
import type { AppState } from '../store/store';
import type { Colouring } from './drawing/colouring';
import type { Move } from './layout/navigation';
import { isLaidOut, type TreeAction, type TreePage } from './tree-slice';

export const TREE_PAGES: readonly Choice<TreePage>[] = [
  { value: 'tree', label: 'Tree' },
  { value: 'icicle', label: 'Icicle' },
  { value: 'depth', label: 'Depth' },
  { value: 'failures', label: 'Failures' },
];

export const COLOURINGS: readonly Choice<Colouring>[] = [
  { value: 'outcome', label: 'Outcome' },
  { value: 'bound', label: 'Bound' },
  { value: 'time', label: 'Time' },
  { value: 'cluster', label: 'Cluster' },
];

const MOVE_TITLES: readonly (readonly [Move, string])[] = [
  ['root', 'Root'],
  ['parent', 'Parent'],
  ['child', 'First Child'],
  ['previousSibling', 'Previous Sibling'],
  ['nextSibling', 'Next Sibling'],
  ['previousSolution', 'Previous Solution'],
  ['nextSolution', 'Next Solution'],
  ['newest', 'Newest Node'],
];

const ZOOM_STEP = 2;

function hasNodes(state: AppState): boolean {
  return (activeRun(state)?.results?.trace.count ?? 0) > 0;
}

/** It brings the tree, or the icicle, into sight before it runs. */
function command(name: string, title: string, rest: Omit<Command, 'id' | 'title'>): Command {
  return {
    enabled: hasNodes,
    ...rest,
    id: `tree.${name}`,
    title,
    run(state) {
      state.revealPicture('tree');
      if (!isLaidOut(state.treeSettings.page)) state.updateTreeSettings({ page: 'tree' });
      return rest.run(state);
    },
  };
}

function action(name: string, title: string, what: TreeAction): Command {
  return command(name, title, { run: (state) => state.askOfTree(what) });
}

function toggle(key: 'follows' | 'foldsBarren', title: string): Command {
  return command(key, title, {
    enabled: hasDocument,
    checked: (state) => state.treeSettings[key],
    run: (state) => state.updateTreeSettings({ [key]: !state.treeSettings[key] }),
  });
}

export const TREE_COMMANDS: readonly Command[] = [
  ...TREE_PAGES.map(({ value: page, label }) =>
    command(`page.${page}`, page === 'tree' ? 'Search Tree' : `Search ${label}`, {
      enabled: hasDocument,
      run: (state) => state.updateTreeSettings({ page }),
    }),
  ),
  ...MOVE_TITLES.map(([move, title]) =>
    action(`go.${move}`, `Go to the ${title}`, { kind: 'move', move }),
  ),
  toggle('follows', 'Follow the Search'),
  {
    ...action('fold', 'Fold or Unfold the Node', { kind: 'fold' }),
    enabled: (state) => (activeRun(state)?.pickedNode ?? null) !== null,
  },
  toggle('foldsBarren', 'Fold Subtrees with No Solution'),
  action('unfoldAll', 'Unfold All', { kind: 'unfold all' }),
  action('fit', 'Fit', { kind: 'fit' }),
  action('zoomIn', 'Zoom In', { kind: 'zoom', factor: ZOOM_STEP }),
  action('zoomOut', 'Zoom Out', { kind: 'zoom', factor: 1 / ZOOM_STEP }),
  ...COLOURINGS.map(({ value: colouring, label }) =>
    command(`colour.${colouring}`, `Colour by ${label}`, {
      checked: (state) => state.treeSettings.colouring === colouring,
      run: (state) => state.updateTreeSettings({ colouring }),
    }),
  ),
  ...(['svg', 'png', 'dot'] as const).map((format) =>
    action(`export.${format}`, `Export as ${format.toUpperCase()}…`, { kind: 'export', format }),
  ),
];
