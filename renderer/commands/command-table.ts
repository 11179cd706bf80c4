import { DEBUG_COMMANDS } from '../debugger/debug-commands';
import { DECOMPOSITION_COMMANDS } from '../decomposition/decomposition-commands';
import { FILE_COMMANDS, recentFileCommands } from '../documents/file-commands';
import { EDIT_COMMANDS } from '../editor/edit-commands';
import { EXAMPLE_COMMANDS } from '../examples/example-commands';
import { EXPLAIN_COMMANDS } from '../explain/explain-commands';
import { GRAPH_COMMANDS } from '../graph/graph-commands';
import { RUN_COMMANDS } from '../run/run-commands';
import { runsCommands } from '../runs/runs-commands';
import type { AppState } from '../store/store';
import { WHAT_IF_COMMANDS } from '../what-if/what-if-commands';
import { TREE_COMMANDS } from '../tree/tree-commands';
import { VIEW_COMMANDS } from '../workbench/view-commands';
import type { Command } from './command';

export function commandTable(state: AppState): readonly Command[] {
  return [
    ...RUN_COMMANDS,
    ...DEBUG_COMMANDS,
    ...EXPLAIN_COMMANDS,
    ...FILE_COMMANDS,
    ...EDIT_COMMANDS,
    ...VIEW_COMMANDS,
    ...DECOMPOSITION_COMMANDS,
    ...GRAPH_COMMANDS,
    ...WHAT_IF_COMMANDS,
    ...runsCommands(state),
    ...TREE_COMMANDS,
    ...EXAMPLE_COMMANDS,
    ...recentFileCommands(state),
  ];
}
