// Code snippets for the usual ways to use a regex. Bodies are in VS Code's snippet syntax.

export interface Idiom {
  readonly name: string;
  readonly title: string;
  readonly description: string;
  readonly body: readonly string[];
  /** The body in TypeScript, where it differs. With an empty `body`, the idiom exists only there. */
  readonly typeScript?: readonly string[];
}

const MATCH_ALL = 'for (const match of ${1:text}.matchAll(/(?<${2:word}>${3:\\\\w+})/g)) {';
const PAIR = '/(?<${1:key}>${2:\\\\w+})=(?<${3:value}>${4:\\\\w+})/';
const ESCAPING = "\treturn text.replace(/[\\$()*+.?[\\\\\\\\\\\\]^{|}]/g, '\\\\\\\\\\$&');";

export const IDIOMS: readonly Idiom[] = [
  {
    name: 'match-all',
    title: 'Loop over all matches',
    description: 'A for…of loop over matchAll, with a named group.',
    body: [MATCH_ALL, '\tconst { $2 } = match.groups;', '\t$0', '}'],
    typeScript: [MATCH_ALL, '\tconst { $2 } = match.groups ?? {};', '\t$0', '}'],
  },
  {
    name: 'groups',
    title: 'Destructure named groups',
    description: 'Takes named groups out of one match. They are undefined where there is none.',
    body: [`const { $1, $3 } = ${PAIR}.exec(\${5:text})?.groups ?? {};`],
  },
  {
    name: 'replace',
    title: 'Replace with a callback',
    description: 'Replaces every match with what a function makes of its group.',
    body: ['${1:text}.replace(/(?<${2:word}>${3:\\\\w+})/g, (_match, $2) => ${4:$2.toUpperCase()})'],
    typeScript: ['${1:text}.replace(/(?<${2:word}>${3:\\\\w+})/g, (_match, $2: string) => ${4:$2.toUpperCase()})'],
  },
  {
    name: 'escape',
    title: 'Escape text for a regex',
    description: 'Makes any text match itself, outside a class. From ES2025 on, use RegExp.escape.',
    body: ['function escapeRegExp(text) {', ESCAPING, '}'],
    typeScript: ['function escapeRegExp(text: string): string {', ESCAPING, '}'],
  },
  {
    name: 'validator',
    title: 'Validator with a branded type',
    description: 'A type that a string gets only by passing an anchored check.',
    body: [],
    typeScript: [
      "type ${1:Slug} = string & { readonly __brand: '$1' };",
      '',
      'function is$1(value: string): value is $1 {',
      '\treturn /^${2:[a-z\\\\d]+(?:-[a-z\\\\d]+)*}\\$/.test(value);',
      '}',
    ],
  },
];
