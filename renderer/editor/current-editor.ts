import { CodeEditor } from './code-editor';

let instance: CodeEditor | undefined;

/** Made on first use, which must come after the theme has been applied. */
export function codeEditor(): CodeEditor {
  return (instance ??= new CodeEditor());
}
