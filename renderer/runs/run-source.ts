import type { TreeDecomposition } from '../../core/graph/tree-decomposition';
import { fingerprintOf } from '../documents/fingerprint';

/** What a run solved, kept so that it can be saved and compared whatever is edited afterwards. */
export interface RunSource {
  readonly text: Blob;
  /** Equal for equal texts. */
  readonly fingerprint: string;
  /** Undefined if there was none, or if the solver made it from the options. */
  readonly decomposition: TreeDecomposition | undefined;
}

/** Runs of the same text tend to follow each other, and then share one copy of it. */
let latest: { readonly fingerprint: string; readonly text: WeakRef<Blob> } | undefined;

export async function sourceOf(
  bytes: Uint8Array,
  decomposition?: TreeDecomposition,
): Promise<RunSource> {
  const fingerprint = await fingerprintOf(bytes);
  const shared = latest?.fingerprint === fingerprint ? latest.text.deref() : undefined;
  const text = shared ?? new Blob([bytes.slice()]);
  latest = { fingerprint, text: new WeakRef(text) };
  return { text, fingerprint, decomposition };
}
