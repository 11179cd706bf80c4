import type { Remote } from 'comlink';
import { documentById } from '../documents/documents-slice';
import { exportToFile } from '../documents/export-to-file';
import { useStore } from '../store/store';
import { graphs } from './current-graphs';
import type { GraphService, ImageFormat, Subject } from './graph-service';
import type { ExportFormat } from './graph-slice';

type Build<Format> = (service: Remote<GraphService>, format: Format) => Promise<Uint8Array>;

const FILTER_NAMES = { png: 'PNG image', svg: 'SVG image', dot: 'Graphviz graph' };

/** The three export actions, for a view that knows how to make its own image. */
export function exportActions(
  { id, version }: Subject,
  buildImage: Build<ImageFormat>,
): Record<ExportFormat, () => Promise<void>> {
  const subject = { id, version };
  return {
    png: () => exportPicture(subject, 'png', buildImage),
    svg: () => exportPicture(subject, 'svg', buildImage),
    dot: () => exportPicture(subject, 'dot', (service) => service.dotFile(subject)),
  };
}

async function exportPicture<Format extends ExportFormat>(
  { id }: Subject,
  format: Format,
  build: Build<Format>,
): Promise<void> {
  const state = useStore.getState();
  const stem = documentById(state, id)?.name.replace(/\.(wcsp|cfn)(\.\w+)?$/i, '') ?? 'graph';
  await exportToFile(state.notify, () => ({
    suggestedName: `${stem}.${format}`,
    filters: [{ name: FILTER_NAMES[format], extensions: [format] }],
    bytesFor: () => graphs.askHeld((service) => build(service, format)),
    subject: 'the graph',
  }));
}
