import { ANY_CHARACTER, LETTERS } from '../../flow/texts/steps';
import type { CallRow, Host, HostRegexes, HostTexts } from '../c-family/host';
import type { Unit } from '../c-family/unit';
import type { Node } from '../tree-sitter/node';
import { delimited, withDelimiters } from './delimited';
import { SINGLE } from './strings';
import { SYNTAX } from './syntax';

const isFunction: CallRow['when'] = (call) => call.type === 'function_call_expression';
const flagsIn = (call: Node, { views }: Unit): string => {
  const given = views.callAt(call)?.arguments ?? [];
  return given.find((each, at) => (views.keywordOf(each) ?? (at === 3 && 'flags')) === 'flags')?.text ?? '0';
};
/** Flags that are not written out may be any. */
const mayHave =
  (flag?: string): CallRow['when'] =>
  (call, unit) =>
    isFunction(call, unit) &&
    flagsIn(call, unit)
      .split('|')
      .some((each) => (flag !== undefined && each.includes(flag)) || !/^\s*(?:\\?PREG_\w+|0|null)\s*$/.test(each));
const hasSetOrder: CallRow['when'] = (call, unit) =>
  isFunction(call, unit) && /(?:^|\|)\s*\\?PREG_SET_ORDER\s*(?:\||$)/.test(flagsIn(call, unit));

const MATCH = 'pattern subject matches options=flags offset';

const CALLS: readonly CallRow[] = [
  { name: /^preg_match$/i, takes: MATCH, runs: 'search', gives: 'groups', when: isFunction },
  { name: /^preg_match_all$/i, takes: MATCH, runs: 'all', gives: 'rows', when: hasSetOrder },
  {
    name: /^preg_match_all$/i,
    takes: MATCH,
    runs: 'all',
    gives: 'other',
    when: mayHave(),
  },
  { name: /^preg_match_all$/i, takes: MATCH, runs: 'all', gives: 'groups', when: isFunction },
  {
    name: /^preg_(?:replace|filter)$/i,
    takes: 'pattern replacement subject limit',
    runs: 'all',
    gives: 'other',
    when: isFunction,
  },
  {
    name: /^preg_replace_callback$/i,
    takes: 'pattern callback subject limit',
    runs: 'all',
    gives: 'other',
    when: isFunction,
  },
  {
    name: /^preg_replace_callback_array$/i,
    takes: 'pattern subject limit count table',
    runs: 'all',
    gives: 'other',
    when: isFunction,
  },
  {
    name: /^preg_split$/i,
    takes: 'pattern subject limit',
    runs: 'split',
    gives: 'other',
    reads: 'count',
    when: mayHave('DELIM_CAPTURE'),
  },
  { name: /^preg_split$/i, takes: 'pattern subject limit', runs: 'split', gives: 'other', when: isFunction },
  { name: /^preg_grep$/i, takes: 'pattern', runs: 'search', gives: 'other', when: isFunction },
];

const REGEXES: HostRegexes = {
  calls: CALLS,
  delimited,
  withDelimiters,
  patternString: (text) => `'${SINGLE.encode(text)}'`,
  tableOfKeys(list, { views }) {
    const call = views.callAt(list);
    return call?.name === 'array_keys' ? call.arguments[0] : undefined;
  },
  escape: {
    name: /\bpreg_quote$/,
    opening: () => 'preg_quote(',
    closing: (delimiter) => (delimiter ? `, '${delimiter.replace(/['\\]/, '\\$&')}')` : ')'),
  },
  replacementEscape: { opening: 'addcslashes(', closing: String.raw`, '\\$')` },
  formats: /^\\?sprintf$/,
  plainSearches: [
    [/^\\?(?:str_i?replace|explode)$/, 0, 'preg_replace() or preg_split()'],
    [/^\\?str(?:i?pos|_contains)$/, 1, 'preg_match()'],
  ],
  expectedError: /^error_suppression_expression$/,
  namesAddKeys: true,
  readsByName: true,
  groupOpening: '?<name>',
  words: {
    missingGroup: 'this gives null, with a warning',
    noMatch: 'gives null, with a warning',
    invalidPattern: 'makes the call return false',
    replacementSyntax: '$1 and \\1 are references to groups, so a price such as "$5" is dropped',
  },
  loneFile: (code) =>
    `<?php\n$result = ${code.includes('preg_') ? code : `preg_match(${code}, $text, $found)`};\nuse_all($found);\n`,
  importsFor: () => [],
};

const TEXTS: HostTexts = {
  transfers: [
    {
      name: /^(?:[lr]?trim|strval|stripslashes|wp_unslash|sanitize_text_field|strip_tags)$/,
      from: 'argument',
      effect: 'keeps',
    },
    { name: /^(?:mb_)?strto(?:lower|upper)$/, from: 'argument', effect: 'keeps', makes: LETTERS },
    { name: /^(?:raw)?urldecode$/, from: 'argument', effect: 'keeps', makes: ANY_CHARACTER },
    { name: /^addcslashes$/, from: 'argument', effect: 'escapes' },
    { name: /^preg_quote$/, from: 'argument', effect: 'converts' },
    { name: /^json_encode$/, from: 'argument', effect: 'converts', source: { kind: 'json' } },
    { name: /^(?:get\w*|input|query|post|header|cookie|path|url|fullUrl|userAgent)$/, effect: 'reads' },
    {
      name: /^(?:intval|count|strlen|md5|sha1|bin2hex|uniqid|(?:raw)?urlencode|date|time|format|array_values)$/,
      from: 'nowhere',
      effect: 'plain',
    },
  ],
  // PHP's own arrays, Laravel, Symfony and PSR-7.
  requests: [
    [
      'query',
      /^\$_(?:GET|REQUEST) |^\$_SERVER QUERY_STRING|Request(?:Interface)? \$\w+ (?:query|input|get|getQueryParams)\b/,
    ],
    ['body', /^\$_POST |Request(?:Interface)? \$\w+ (?:post|request|getContent|getParsedBody)\b/],
    ['cookies', /^\$_COOKIE |Request(?:Interface)? \$\w+ (?:cookies?|getCookieParams)\b/],
    ['headers', /^\$_SERVER HTTP_|Request(?:Interface)? \$\w+ (?:headers?|getHeaderLine|userAgent)\b/],
    ['url', /^\$_SERVER (?:REQUEST_URI|PATH_INFO)|Request \$\w+ (?:path|url|fullUrl|getPathInfo|getRequestUri)\b/],
  ],
  origins: [
    ['separator', /^DIRECTORY_SEPARATOR$/],
    ['absolute-path', /^(?:__DIR__|__FILE__|getcwd|realpath|sys_get_temp_dir)$/],
    ['file', /^file_get_contents$/],
  ],
  checks: [
    [/^(?:ctype_(?:alnum|alpha|digit)|is_(?:numeric|int))$/, 0, 'plain'],
    [/^in_array$/, 0, 'vetted'],
    [/^preg_match$/, 1, 'vetted'],
  ],
  textParameter: /^(?:\??string )?&?\$\w+(?: = (?:['"]|null|$)|$)/,
  length: /^(?:mb_)?strlen$/,
};

export const PHP: Host = {
  id: 'php',
  sign: /\bpreg_|\b(?:str_i?replace|explode)\(\s*["'][/#~]/i,
  testFile: /Test\.php$|[\\/][tT]ests[\\/].*\.php$/,
  syntax: SYNTAX,
  regexes: REGEXES,
  texts: TEXTS,
};
