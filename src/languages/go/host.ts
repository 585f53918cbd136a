import { ANY_CHARACTER, LETTERS } from '../../flow/texts/steps';
import type { Host, HostTexts } from '../c-family/host';
import { REGEXES } from './regexes';
import { SYNTAX } from './syntax';

const TEXTS: HostTexts = {
  transfers: [
    { name: /^(?:Trim\w*|string)$/, from: 'argument', effect: 'keeps' },
    { name: /^To(?:Lower|Upper)$/, from: 'argument', effect: 'keeps', makes: LETTERS },
    { name: /^(?:Query|Path)Unescape$/, from: 'argument', effect: 'keeps', makes: ANY_CHARACTER },
    { name: /^(?:Split\w*|Fields)$/, from: 'argument', effect: 'splits' },
    { name: /^Replace(?:All)?$/, from: 'argument', effect: 'escapes', when: ([, old]) => old?.text === '"$"' },
    { name: /^Replace(?:All)?$/, from: 'argument', effect: 'edits' },
    { name: /^QuoteMeta$/, from: 'argument', effect: 'converts' },
    {
      name: /^(?:Get\w*|\w*Query|\w*Form(?:Value|Array)?|\w*Param|PathValue|Cookie|UserAgent|Referer)$/,
      effect: 'reads',
    },
    {
      name: /^(?:len|Itoa|Format(?:Int|Uint|Bool|Float)|Atoi|EncodeToString|QueryEscape)$/,
      from: 'nowhere',
      effect: 'plain',
    },
  ],
  // The standard library, Gin, Echo and Fiber.
  requests: [
    ['headers', /(?:http\.Request |(?:gin|echo)\.Context (?:Request\.)?)(?:Header|GetHeader|UserAgent|Referer)\b/],
    ['query', /(?:http\.Request |Context Request\.)URL\.(?:Raw)?Query\b|(?:(?:gin|echo)\.Context|fiber\.Ctx) \w*Query/],
    ['body', /(?:http\.Request|(?:gin|echo)\.Context|fiber\.Ctx) \w*Form/],
    ['parameters', /http\.Request PathValue|(?:(?:gin|echo)\.Context|fiber\.Ctx) Param/],
    ['url', /http\.Request (?:URL\.Path|RequestURI)/],
  ],
  origins: [
    ['separator', /^(?:os\.PathSeparator|filepath\.Separator)$/],
    ['absolute-path', /^(?:os\.(?:Getwd|TempDir|UserHomeDir)|filepath\.Abs)$/],
    ['relative-path', /^filepath\.(?:Join|Rel|Clean|Dir|FromSlash)$/],
    ['file', /^(?:os|ioutil)\.ReadFile$/],
  ],
  checks: [
    [/^MatchString$/, 0, 'vetted'],
    [/^Contains$/, 1, 'vetted'],
  ],
  textParameter: /[ .]string$/,
  length: /^(?:len|RuneCountInString)$/,
};

export const GO: Host = {
  id: 'go',
  sign: /(?:regexp|go-re2)"|strings\.\w+\([^()]*(?:\\[dsw]|\[\^)/,
  testFile: /_test\.go$/,
  syntax: SYNTAX,
  regexes: REGEXES,
  texts: TEXTS,
};
