import type { Command } from '../commands/command';
import { hasDocument } from '../documents/documents-slice';
import { activeRun, isActiveRunStale } from '../run/run-slice';
import { activeSelected } from '../selection/selection-slice';
import type { AppState } from '../store/store';
import { activeExploration, type GraphAction } from './graph-slice';
import { FUNCTION_KINDS } from './model/hypergraph';
import type { GraphSettings } from './settings';

/** It brings the graph into sight before it runs. */
function command(name: string, title: string, rest: Omit<Command, 'id' | 'title'>): Command {
  return {
    enabled: hasDocument,
    ...rest,
    id: `graph.${name}`,
    title,
    run(state) {
      state.revealPicture('graph');
      return rest.run(state);
    },
  };
}

function action(name: string, title: string, what: GraphAction): Command {
  return command(name, title, { run: (state) => state.setGraphAction(what) });
}

function choices<Key extends 'picture' | 'layout' | 'colour' | 'size'>(
  key: Key,
  titles: readonly (readonly [GraphSettings[Key], string])[],
): Command[] {
  return titles.map(([value, title]) =>
    command(`${key}.${value}`, title, {
      checked: (state) => state.graphSettings[key] === value,
      run(state) {
        state.updateGraphSettings({ [key]: value });
        if (key === 'colour' || key === 'size') state.updateGraphSettings({ failures: false });
        if (key === 'picture') state.explore({ focus: null });
      },
    }),
  );
}

function toggled<Item>(items: readonly Item[], item: Item): Item[] {
  return items.includes(item) ? items.filter((each) => each !== item) : [...items, item];
}

function refocus(state: AppState, by: number): void {
  const { focus } = activeExploration(state);
  if (focus) state.explore({ focus: { ...focus, steps: focus.steps + by } });
}

export function hasSearchToShow(state: AppState): boolean {
  return Boolean(activeRun(state)?.results) && !isActiveRunStale(state);
}

const ARITY_TITLES = [
  'Unary Functions',
  'Binary Functions',
  'Ternary Functions',
  'Functions of Arity 4 or More',
];
const KIND_TITLES = { hard: 'Hard Functions', soft: 'Soft Functions', mixed: 'Mixed Functions' };

export const GRAPH_COMMANDS: readonly Command[] = [
  { ...action('find', 'Find a Variable or Function…', 'find'), keys: 'CmdOrCtrl+Shift+F' },
  {
    ...action('focus', 'Focus on the Selection', 'focus'),
    enabled: (state) => activeSelected(state) !== undefined,
  },
  command('widen', 'Widen the Focus', {
    enabled: (state) => activeExploration(state).focus !== null,
    run: (state) => refocus(state, 1),
  }),
  command('narrow', 'Narrow the Focus', {
    enabled: (state) => (activeExploration(state).focus?.steps ?? 0) > 0,
    run: (state) => refocus(state, -1),
  }),
  command('unfocus', 'Leave the Focus', {
    enabled: (state) => activeExploration(state).focus !== null,
    run: (state) => state.explore({ focus: null }),
  }),
  command('refold', 'Close the Last Fold', {
    enabled: (state) => activeExploration(state).opened.length > 0,
    run: (state) => state.explore({ opened: activeExploration(state).opened.slice(0, -1) }),
  }),
  action('fit', 'Fit', 'fit'),
  action('zoomIn', 'Zoom In', 'zoom in'),
  action('zoomOut', 'Zoom Out', 'zoom out'),
  action('layOut', 'Lay Out Afresh', 'lay out'),
  ...choices('picture', [
    ['automatic', 'Choose the Picture Automatically'],
    ['graph', 'Nodes and Edges'],
    ['clusters', 'Folded Clusters'],
    ['matrix', 'Adjacency Matrix'],
  ]),
  command('primal', 'Primal Graph', {
    checked: (state) => state.graphSettings.primal,
    run: (state) => state.updateGraphSettings({ primal: !state.graphSettings.primal }),
  }),
  ...choices('layout', [
    ['stress', 'Stress Layout'],
    ['force', 'Force-Directed Layout'],
    ['circle', 'Circular Layout'],
  ]),
  ...choices('colour', [
    ['domain', 'Colour by Domain Size'],
    ['degree', 'Colour by Degree'],
    ['tightness', 'Colour by Tightness'],
    ['cluster', 'Colour by Cluster'],
    ['nothing', 'One Colour'],
  ]),
  command('failures', 'Colour by Failures', {
    enabled: hasSearchToShow,
    checked: (state) => state.graphSettings.failures,
    run: (state) => state.updateGraphSettings({ failures: !state.graphSettings.failures }),
  }),
  ...choices('size', [
    ['domain', 'Size by Domain Size'],
    ['degree', 'Size by Degree'],
    ['tightness', 'Size by Tightness'],
    ['nothing', 'One Size'],
  ]),
  ...ARITY_TITLES.map((title, index) =>
    command(`arity.${index + 1}`, title, {
      checked: ({ graphSettings }) => !graphSettings.filter.hiddenArities.includes(index + 1),
      run: ({ graphSettings: { filter }, updateGraphSettings }) =>
        updateGraphSettings({
          filter: { ...filter, hiddenArities: toggled(filter.hiddenArities, index + 1) },
        }),
    }),
  ),
  ...FUNCTION_KINDS.map((kind) =>
    command(`kind.${kind}`, KIND_TITLES[kind], {
      checked: ({ graphSettings }) => !graphSettings.filter.hiddenKinds.includes(kind),
      run: ({ graphSettings: { filter }, updateGraphSettings }) =>
        updateGraphSettings({
          filter: { ...filter, hiddenKinds: toggled(filter.hiddenKinds, kind) },
        }),
    }),
  ),
  action('export.png', 'Export as PNG…', 'png'),
  action('export.svg', 'Export as SVG…', 'svg'),
  action('export.dot', 'Export as DOT…', 'dot'),
];
