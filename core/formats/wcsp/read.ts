import type { Finding } from '../diagnostic';
import type { Reader } from '../reader';
import { diagnose } from './recovery/diagnose';
import { Scanner, type Liberty } from './scanner';
import { TokenPass } from './token-pass';

const LIBERTIES: Record<Liberty, string> = {
  comment: 'toulbar2 does not read comments in a wcsp file',
  space: 'toulbar2 does not take this character for a space',
  notation: 'toulbar2 does not read an integer with a decimal point or an exponent',
};

export const readWcsp: Reader = (text) => {
  if (!new Scanner(text).hasNext()) {
    const message = 'the file is empty; a wcsp model begins with a name and four numbers';
    return { findings: [{ severity: 'error', code: 'empty-file', message, start: 0, end: 0 }] };
  }
  const pass = new TokenPass(text);
  const findings = diagnose(text, pass);
  return { model: pass.model, findings: [...findings, ...portability(pass.fields.token)] };
};

function portability({ liberties }: Scanner): Finding[] {
  return Array.from(liberties, ([liberty, span]) => ({
    severity: 'warning',
    code: 'portability',
    message: LIBERTIES[liberty],
    ...span,
  }));
}
