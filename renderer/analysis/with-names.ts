import type { Remote } from 'comlink';
import type { DocumentId } from '../documents/document';
import type { ModelService } from './model-service';
import type { Names } from './names';

let last: { id: DocumentId; version: number; names: Names } | undefined;

/** Adds the names of the version that an answer is about. They are fetched once for each version. */
export async function withNames<Answer extends { readonly version: number }>(
  service: Remote<ModelService>,
  id: DocumentId,
  answer: Answer | null,
): Promise<(Answer & { readonly names: Names }) | null> {
  if (!answer) return null;
  const { version } = answer;
  const names =
    last?.id === id && last.version === version ? last.names : await service.names(id, version);
  if (!names) return null;
  last = { id, version, names };
  return { ...answer, names };
}
