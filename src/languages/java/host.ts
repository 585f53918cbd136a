import { ANY_CHARACTER, LETTERS } from '../../flow/texts/steps';
import type { Host, HostTexts } from '../c-family/host';
import { maxLengthOf } from './constraints';
import { REGEXES } from './regexes';
import { SYNTAX } from './syntax';

const TEXTS: HostTexts = {
  transfers: [
    { name: /^(?:valueOf|toString)$/, from: 'argument', effect: 'keeps', when: (given) => given.length > 0 },
    { name: /^(?:trim|strip\w*|toString|intern)$/, effect: 'keeps' },
    { name: /^to(?:Lower|Upper)Case$/, effect: 'keeps', makes: LETTERS },
    { name: /^decode$/, from: 'argument', effect: 'keeps', makes: ANY_CHARACTER },
    { name: /^substring$/, effect: 'cuts' },
    { name: /^split$/, effect: 'splits' },
    { name: /^quoteReplacement$/, from: 'argument', effect: 'plain' },
    { name: /^replace$/, effect: 'escapes', when: ([old]) => old?.text === '"$"' },
    { name: /^replace(?:All|First)?$/, effect: 'edits' },
    { name: /^quote$/, from: 'argument', effect: 'converts' },
    { name: /^get(?:Parameter\w*|Header|QueryString|Request(?:URI|URL)|PathInfo|ServletPath)$/, effect: 'reads' },
    {
      name: /^(?:parse(?:Int|Long)|lineSeparator|length|size|hashCode|randomUUID|toHexString|ordinal|getSimpleName)$/,
      from: 'nowhere',
      effect: 'plain',
    },
  ],
  // Servlets, Spring and JAX-RS.
  requests: [
    ['headers', /ServletRequest \w+ getHeader|@(?:RequestHeader|HeaderParam)\b.*\bString\b/],
    ['query', /ServletRequest \w+ get(?:Parameter|QueryString)|@(?:RequestParam|QueryParam)\b.*\bString\b/],
    ['body', /@(?:RequestBody|FormParam)\b.*\bString\b/],
    ['parameters', /@Path(?:Variable|Param)\b.*\bString\b/],
    ['cookies', /@Cookie(?:Value|Param)\b.*\bString\b/],
    ['url', /ServletRequest \w+ get(?:Request(?:URI|URL)|PathInfo|ServletPath)/],
  ],
  origins: [
    ['separator', /^(?:java\.io\.)?File\.separator(?:Char)?$|\.getDefault\(\)\.getSeparator$/],
    ['absolute-path', /\.get(?:Absolute|Canonical)Path$/],
    ['file', /^Files\.readString$/],
  ],
  checks: [
    [/^matches$/, 'object', 'vetted'],
    [/^contains(?:Key)?$/, 0, 'vetted'],
  ],
  textParameter: /\b(?:String|CharSequence) /,
  maxLengthOf,
  length: /^length$/,
};

export const JAVA: Host = {
  id: 'java',
  sign: /\bPattern\b|@Email\b|\.(?:matches|split\w*|replace(?:All|First))\(|\.replace\("[^"]*(?:\\\\[dsw]|\[\^|a-z)/,
  testFile: /[\\/]src[\\/]\w*[tT]est\w*[\\/]|(?:Tests?|IT)\.java$/,
  syntax: SYNTAX,
  regexes: REGEXES,
  texts: TEXTS,
};
