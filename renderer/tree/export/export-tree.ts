import { exportToFile } from '../../documents/export-to-file';
import { useStore } from '../../store/store';
import type { TreePicture } from '../drawing/pictures';
import type { Sitting } from '../drawing/sitting';
import type { TreeFormat } from '../tree-slice';
import { treeToDot } from './dot';
import { LARGEST_PICTURE, sheetOf, type Sheet } from './sheet';

const FILTER_NAMES = { svg: 'SVG image', png: 'PNG image', dot: 'Graphviz graph' };

/** The file shows the tree as it is now, though that may grow while the user chooses a name. */
export async function exportTree(
  format: TreeFormat,
  modelFile: string,
  sitting: Sitting,
  picture: TreePicture,
  notes: readonly string[],
): Promise<void> {
  await exportToFile(useStore.getState().notify, () => {
    const content = format === 'dot' ? treeToDot(sitting) : sheetOf(sitting, picture, notes);
    return {
      suggestedName: `${modelFile.replace(/\.(wcsp|cfn)(\.\w+)?$/i, '')}-tree.${format}`,
      filters: [{ name: FILTER_NAMES[format], extensions: [format] }],
      bytesFor: () => bytesOf(content, format),
      subject: 'the search tree',
    };
  });
}

async function bytesOf(content: string | Sheet, format: TreeFormat): Promise<Uint8Array> {
  if (typeof content === 'string') return new TextEncoder().encode(content);
  const { figure, width, height } = content;
  if (format === 'svg') return new TextEncoder().encode(figure.toSvg(content));
  const scale = Math.min(2, LARGEST_PICTURE.width / width);
  const canvas = new OffscreenCanvas(Math.ceil(width * scale), Math.ceil(height * scale));
  const context = canvas.getContext('2d');
  if (!context) throw new Error('there is no memory left for the picture');
  context.scale(scale, scale);
  figure.paint(context);
  return new Uint8Array(await (await canvas.convertToBlob()).arrayBuffer());
}
