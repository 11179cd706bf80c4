/** Sets and removes breakpoints on what the user points at. */
import type { Remote } from 'comlink';
import type { Identity } from '../../core/model/identity';
import { models } from '../analysis/current-models';
import type { ModelService } from '../analysis/model-service';
import type { ModelDocument } from '../documents/document';
import { activeDocument } from '../documents/documents-slice';
import { isPart, type Part } from '../selection/selection';
import { selectionAt } from '../selection/selection-slice';
import type { AppState } from '../store/store';
import { activeBreakpoints } from './breakpoints-slice';

type Finder = (service: Remote<ModelService>, document: ModelDocument) => Promise<Identity[]>;

export function selectedPart(state: AppState): Part | null {
  const selection = selectionAt(state, activeDocument(state)?.version);
  return selection && isPart(selection) ? selection : null;
}

export function toggleOnLine(state: AppState, line: number): Promise<void> {
  return toggle(state, (service, { id }) =>
    service.toggledByClick(id, line, state.cursor, activeBreakpoints(state).parts),
  );
}

export function toggleOnPart(state: AppState, part: Part): Promise<void> {
  return toggle(state, (service, document) => identitiesOf(service, document, part));
}

/** On the variable or function at the cursor, or else on its line. */
export function toggleAtCursor(state: AppState): Promise<void> {
  const { cursor } = state;
  return toggle(state, async (service, document) => {
    const part = await service.partAt(document.id, document.version, cursor);
    if (part) return identitiesOf(service, document, part);
    return service.toggledByClick(document.id, cursor.line, cursor, activeBreakpoints(state).parts);
  });
}

async function identitiesOf(
  service: Remote<ModelService>,
  { id, version }: ModelDocument,
  part: Part,
): Promise<Identity[]> {
  const identity = await service.identify(id, version, part);
  return identity ? [identity] : [];
}

async function toggle(state: AppState, find: Finder): Promise<void> {
  const document = activeDocument(state);
  if (!document) return;
  const found = await models.ask(document, async (service) => {
    const { version, size } = await service.analyse(document.id);
    return size && version === document.version ? find(service, document) : null;
  });
  if (found === null) state.notify('info', 'Correct the model’s errors to set a breakpoint.');
  else if (found.length > 0) state.toggleBreakpoint(document.id, found);
  else state.notify('info', 'A breakpoint goes on a variable or a function. This line has none.');
}
