import index from '../../assets/examples/index.json';
import { createDocument } from '../documents/create';
import { workspace } from '../documents/current-workspace';

export interface Example {
  readonly file: string;
  readonly title: string;
  readonly description: string;
}

export const EXAMPLES: readonly Example[] = index;

const TEXTS = import.meta.glob<string>('../../assets/examples/*.{cfn,wcsp}', {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** Opens a copy, which can be edited and saved anywhere. */
export async function openExample({ file }: Example): Promise<void> {
  const { documents, activateDocument } = workspace.store.getState();
  const open = documents.find((document) => document.file === null && document.name === file);
  if (open) activateDocument(open.id);
  else await createDocument(workspace, TEXTS[`../../assets/examples/${file}`], { name: file });
}
