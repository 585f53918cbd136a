// What is usual in each kind of file. It decides only the first guess, and what Apply refuses to write.
import { fileNameOf } from '../../text/span';
import type { NotationId, SelectedText } from '../messages';

/** The empty one stands for text outside quotes. */
type ByQuote<T> = Readonly<Partial<Record<string, T>>>;

interface FileKind {
  /** VS Code's identifiers. */
  readonly languages?: readonly string[];
  /** For files that have no language without an extension of their own. */
  readonly names?: RegExp;
  readonly notations?: ByQuote<NotationId>;
  /** Finds in a line what the file would read as its own syntax. */
  readonly hazards?: ByQuote<RegExp>;
  /** The nearest dialects, best first. Those that the registry lacks are passed over. */
  readonly dialects?: readonly string[];
  /** The letters that may follow a slash, each with the usual letter for its meaning. Absent where those are the same. */
  readonly flags?: Readonly<Record<string, string>>;
}

const PERL_LIKE = ['php', 'python-regex', 'python'];
const PERL_VARIABLE = /(?<!\\)[$@](?=[a-z_{])/gi;
const XML = { '': 'entities', '"': 'entities', "'": 'entities' } as const;

const FILE_KINDS: readonly FileKind[] = [
  {
    names: /nginx.*\.conf$|\.nginx$/i,
    languages: ['nginx', 'NGINX'],
    notations: { '"': 'light', "'": 'light' },
    hazards: { '': /[\s;{}]|\\[\\"']/g },
    dialects: PERL_LIKE,
  },
  { names: /^\.htaccess$/, languages: ['apacheconf'], hazards: { '': /(?<!\\)\s/g }, dialects: PERL_LIKE },
  { names: /\.properties$/, notations: { '': 'escaped' }, dialects: ['java'] },
  { names: /\.toml$/, languages: ['toml'], notations: { '"': 'escaped', "'": 'raw' } },
  {
    languages: ['yaml', 'dockercompose', 'github-actions-workflow'],
    notations: { '"': 'escaped', "'": 'doubled' },
    hazards: { '': /:(?: |$)| #|(?<=^ *|[:-] +)[[\]{}*&!|>%@`'"#,]|(?<=: [[{].{0,200})[,[\]{}]/g },
  },
  {
    languages: ['shellscript', 'dockerfile'],
    notations: { '"': 'shell', "'": 'raw' },
    hazards: {
      // After `=~`, the shell leaves a regex's own syntax alone.
      '': /(?<!\\)[\s;&<>'"`]|\$[\w{(]|[\\()|*?[{](?<!=~.{0,200})/g,
      '"': /(?<!\\)(?:\\\\)*(?:\$[\w{([*?@#$!-]|`)/g,
    },
  },
  {
    languages: ['ruby'],
    notations: { '"': 'escaped', "'": 'light' },
    hazards: { '"': /#[{$@]/g, '': /(?<!\\)#[{$@]/g },
    dialects: PERL_LIKE,
    flags: { i: 'i', m: 's', x: 'x' },
  },
  {
    languages: ['perl'],
    notations: { '"': 'escaped', "'": 'light' },
    hazards: { '"': PERL_VARIABLE, '': PERL_VARIABLE },
    dialects: PERL_LIKE,
  },
  {
    languages: ['php'],
    notations: { '"': 'shell', "'": 'light' },
    hazards: { '"': /(?<!\\)\$[a-z_{]/gi },
    dialects: PERL_LIKE,
  },
  { languages: ['sql', 'powershell', 'vb'], notations: { '"': 'doubled', "'": 'doubled' } },
  { languages: ['xml', 'xsl'], notations: XML },
  { languages: ['markdown'], hazards: { '`': /(?<!\\)\|(?<=^\|.{0,200})/g } },
  {
    languages: ['javascript', 'javascriptreact', 'typescript', 'typescriptreact'],
    notations: { '"': 'escaped', "'": 'escaped', '`': 'escaped' },
    hazards: { '`': /\$\{/g },
  },
  {
    languages: ['kotlin', 'scala'],
    notations: { '"': 'escaped', '"""': 'raw' },
    hazards: { '"': /\$[a-z_{]/gi },
    dialects: ['java'],
  },
  { languages: ['json', 'jsonc', 'jsonl'], notations: { '': 'escaped', '"': 'escaped' } },
  { languages: ['csharp'], notations: { '"': 'escaped', '"""': 'raw' } },
  {
    languages: ['c', 'cpp', 'go', 'java', 'python', 'rust', 'swift', 'r'],
    notations: { '"': 'escaped', "'": 'escaped' },
  },
];

export function fileKindOf({ uri, languageId }: SelectedText): FileKind {
  const name = fileNameOf(uri);
  return FILE_KINDS.find(({ names, languages }) => names?.test(name) === true || languages?.includes(languageId)) ?? {};
}
