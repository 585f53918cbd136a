import { JavaScriptFile } from '../../languages/javascript/javascript-file';
import { JavaScriptSite } from '../../languages/javascript/javascript-site';
import { quotesAroundHost } from '../reports/quoted-hosts';
import type { Rule } from '../rule';
import { stringsInFileRules } from './mixups/file-rule-strings';
import { patternsAsText } from './mixups/pattern-as-text';
import { regexesAsAttributes } from './mixups/regex-as-attribute';
import { regexesAsStrings, regexesInPattern } from './mixups/regex-as-string';
import { slashesInPattern } from './mixups/slashes-in-pattern';

export const stringRegexMixup: Rule = {
  id: 'string-regex-mixup',
  level: 'warning',
  summary: 'A regex is written as a string, or is given where a string is expected.',
  description:
    "`replace`, `replaceAll` and `split` take a string as plain text, as does the `test` of a bundler's rule, and a string has no method `test`. In a pattern that is " +
    'compiled from a string, slashes and flags are characters to match, also where they come from a regex in a template. ' +
    "`startsWith`, `endsWith`, `includes`, `indexOf`, `===` and `case` do not run a regex, and an input's `pattern` gets one with its slashes. A string that may be a path, such as " +
    "`'/users/'`, is left alone. So is code that edits a pattern: it starts from a regex's `source`, puts a pattern's syntax in, or compiles the result. " +
    'Quotes that are left around a host or a URL, as in `/"shop\\.io"/`, are characters to match too. That is a warning where ' +
    'the regex is run on an address, or only handed on as an option. Other code may be searching JSON or markup, and gets at most a hint.',
  examples: {
    wrong: [
      "const slug = title.replace('/\\\\s+/g', '-');",
      "const word = new RegExp('/^[a-z]+$/i');",
      'const isItem = line.startsWith(/\\d+\\./);',
    ],
    right: ["const slug = title.replace(/\\s+/g, '-');", "const asset = new RegExp('/assets/');"],
  },
  supersedes: [
    'never-matches',
    'lost-backslash',
    'invalid-regex',
    'unanchored-validator',
    'unescaped-dot',
    'unescaped-input',
    'loose-host-check',
  ],
  check: quotesAroundHost,
  checkText: (site, { file }) =>
    slashesInPattern(site) ??
    (file instanceof JavaScriptFile && site instanceof JavaScriptSite ? regexesInPattern(site, file) : []),
  checkFile: (file) =>
    file instanceof JavaScriptFile
      ? [...patternsAsText(file), ...stringsInFileRules(file), ...regexesAsStrings(file), ...regexesAsAttributes(file)]
      : [],
};
