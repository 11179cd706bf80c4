import type { TextBuffer } from '../documents/document';
import { editor, Range } from './monaco';
import { textChunks } from './text-chunks';

/** Monaco takes in this much text well within a frame or two. */
const CHUNK_LENGTH = 2 ** 18;

export class MonacoBuffer implements TextBuffer {
  private static count = 0;
  private readonly firstRevision = MonacoBuffer.count++ * 2 ** 32;

  private constructor(readonly model: editor.ITextModel) {}

  static async create(text: string): Promise<MonacoBuffer> {
    const [first, ...rest] = textChunks(text, CHUNK_LENGTH);
    const model = editor.createModel(first);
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

  text(): string {
    return this.model.getValue();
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

/** Unlike a timer, a message is not slowed down while the window is hidden. */
function nextTask(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = resolve;
    port2.postMessage(null);
  });
}
