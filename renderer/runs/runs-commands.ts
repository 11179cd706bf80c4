import type { Command } from '../commands/command';
import { hasDocument } from '../documents/documents-slice';
import { RUN_FILTER } from '../documents/file-filters';
import { host } from '../host/current';
import { activeRun } from '../run/run-slice';
import type { AppState } from '../store/store';
import { activeConfigurations } from './configurations/configurations-slice';
import { openRun } from './files/open-run';
import { RUN_ACTIONS, type RunAction } from './run-actions';

function onShownRun({ id, title, suits, run }: RunAction): Command {
  return {
    id: `runs.${id}`,
    title,
    enabled(state) {
      const shown = activeRun(state);
      return shown !== undefined && suits(shown);
    },
    run(state) {
      const shown = activeRun(state);
      return shown && run(state, shown);
    },
  };
}

function lastTwoRuns({ history, activeDocumentId }: AppState): number[] {
  const entries = history.filter(({ documentId }) => documentId === activeDocumentId);
  return entries.slice(-2).map(({ run }) => run.id);
}

const FIXED_COMMANDS: readonly Command[] = [
  { id: 'show.runs', title: 'Runs', run: (state) => state.revealSideView('runs') },
  { id: 'show.compare', title: 'Compare', run: (state) => state.revealPanel('compare') },
  {
    id: 'runs.file.open',
    title: 'Open Run…',
    async run(state) {
      const filters = [RUN_FILTER, { name: 'All files', extensions: ['*'] }];
      for (const file of await host.files.chooseFiles(filters)) await openRun(state, file);
    },
  },
  {
    id: 'runs.history.compare',
    title: 'Compare the Last Two Runs',
    enabled: (state) => lastTwoRuns(state).length === 2,
    run: (state) => state.compareRuns(lastTwoRuns(state)),
  },
  ...RUN_ACTIONS.map(onShownRun),
  {
    id: 'runs.configure.save',
    title: 'Save Configuration…',
    enabled: hasDocument,
    run: (state) => state.askConfigurationName({ renaming: null }),
  },
];

export function runsCommands(state: AppState): Command[] {
  return [
    ...FIXED_COMMANDS,
    ...activeConfigurations(state).map(({ name, options }, index): Command => ({
      id: `runs.configure.use.${index}`,
      title: `Use Configuration “${name}”`,
      run: ({ setRunOptions }) => setRunOptions(options),
    })),
  ];
}
