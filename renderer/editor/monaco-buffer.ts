import { nextTask } from '../../core/run/next-task';
import type { TextBuffer } from '../documents/document';
import { editor, Range } from './monaco';
import { textChunks } from './text-chunks';

/** Monaco takes in this much text well within a frame or two. */
const CHUNK_LENGTH = 2 ** 18;
const PIECE_LENGTH = 2 ** 20;
const LARGE_LENGTH = 8 * 2 ** 20;
const LARGE_LINE_COUNT = 50_000;
const MONACO_LARGE_LINE_COUNT = 300_000;

export class MonacoBuffer implements TextBuffer {
  private static count = 0;
  private readonly firstRevision = MonacoBuffer.count++ * 2 ** 32;

  private constructor(readonly model: editor.ITextModel) {}

  static async create(text: string): Promise<MonacoBuffer> {
    const [first, ...rest] = textChunks(text, CHUNK_LENGTH);
    const model = isLarge(text) ? createLargeModel(first) : editor.createModel(first);
    model.updateOptions({
      bracketColorizationOptions: { enabled: false, independentColorPoolPerBracketType: false },
    });
    model.setEOL(editor.EndOfLineSequence.LF);
    for (const chunk of rest) {
      await nextTask();
      const end = model.getFullModelRange().getEndPosition();
      model.applyEdits([{ range: Range.fromPositions(end), text: chunk }]);
    }
    return new MonacoBuffer(model);
  }

  snapshot(): Iterable<string> {
    return piecesOf(this.model.createSnapshot());
  }

  length(): number {
    return this.model.getValueLength();
  }

  revision(): number {
    return this.firstRevision + this.model.getAlternativeVersionId();
  }

  checkpoint(): void {
    this.model.pushStackElement();
  }

  onEdit(listener: () => void): void {
    this.model.onDidChangeContent(listener);
  }

  dispose(): void {
    this.model.dispose();
  }
}

function isLarge(text: string): boolean {
  return (
    text.length > LARGE_LENGTH || text.split('\n', LARGE_LINE_COUNT).length === LARGE_LINE_COUNT
  );
}

/**
 * A model without folding or syntax colours, which cost time for every line. Monaco offers no
 * option for this: it decides from the text that a model is created with.
 */
function createLargeModel(text: string): editor.ITextModel {
  const model = editor.createModel('\n'.repeat(MONACO_LARGE_LINE_COUNT));
  model.setValue(text);
  return model;
}

function* piecesOf(snapshot: editor.ITextSnapshot): Generator<string> {
  let piece = '';
  for (let part = snapshot.read(); part !== null; part = snapshot.read()) {
    piece += part;
    if (piece.length < PIECE_LENGTH) continue;
    yield piece;
    piece = '';
  }
  if (piece) yield piece;
}
