/** The formats as Monaco languages, under their ids. wcsp numbers get their colours from role-colors.ts. */
import { languages } from './monaco';

const CFN_KEYS = 'problem|name|mustbe|variables|functions|scope|defaultcost|costs|type|params';
const WORD = /[^\s{}[\],:"]+/.source;
const STRING = /"(?:[^"\\]|\\.)*"/.source;
const NUMBER = /[+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?/.source;
const WORD_END = /(?![^\s{}[\],:"])/.source;
/** A key comes before a colon or, in the relaxed syntax, straight before a bracket. */
const KEY_END = /(?=\s*[:{[])/.source;

export function registerLanguages(): void {
  languages.register({ id: 'wcsp' });
  languages.setLanguageConfiguration('wcsp', { comments: { lineComment: '#' } });
  languages.setMonarchTokensProvider('wcsp', {
    tokenizer: {
      root: [
        [/#.*/, 'comment'],
        [/\S[^#]*/, ''],
      ],
    },
  });

  languages.register({ id: 'cfn' });
  languages.setLanguageConfiguration('cfn', {
    comments: { lineComment: '#' },
    brackets: [
      ['{', '}'],
      ['[', ']'],
    ],
    autoClosingPairs: [
      { open: '{', close: '}' },
      { open: '[', close: ']' },
      { open: '"', close: '"', notIn: ['string', 'comment'] },
    ],
  });
  languages.setMonarchTokensProvider('cfn', {
    tokenizer: {
      root: [
        [/#.*/, 'comment'],
        [/[{}[\],:]/, 'delimiter'],
        [new RegExp(`"(?:${CFN_KEYS})"|(?:${CFN_KEYS})${WORD_END}`), 'keyword'],
        [new RegExp(`"?[+-]?(?:inf|Infinity)"?${WORD_END}`), 'constant'],
        [new RegExp(NUMBER + WORD_END), 'number'],
        [new RegExp(`(?:${STRING}|${WORD})${KEY_END}`), 'variable'],
        [new RegExp(`${STRING}|${WORD}`), 'string'],
      ],
    },
  });
}
