// Formats of markup and code.
import type { Format } from './format';

export const MARKUP: readonly Format[] = [
  { noun: 'an HTML comment', outline: /^<!--[^]*-->$/, plain: ['<!-- a note -->'] },
  { noun: 'an HTML tag', outline: /^<\/?\w[^<>]*>$/, plain: ['<p class="note">', '<div>', '</div>'] },
  {
    noun: 'an HTML element',
    outline: /^<\w[^<>]*>[^]*<\/\w+>$/,
    plain: ['<p class="note">Hello</p>', '<div>Hello</div>'],
  },
  { noun: 'an HTML character reference', outline: /^&#?\w+;$/, plain: ['&amp;', '&#169;', '&#xA9;'] },
  { noun: 'a block comment', outline: /^\/\*[^]*\*\/$/, plain: ['/* a note */', '/** a note */'] },
  {
    noun: 'a Markdown image',
    outline: /^!\[[^]*\]\([^]*\)$/,
    plain: ['![Logo](images/logo.png)', '![Logo](https://example.com/logo.png)'],
    rarer: [
      ['a title', /\)$/, ' "Title")'],
      ['no description', /(?<=\[)[^\]]+/, ''],
    ],
  },
  {
    noun: 'a Markdown link',
    outline: /^\[[^]*\]\([^]*\)$/,
    plain: ['[Docs](https://example.com/docs)'],
    rarer: [
      ['a title', /\)$/, ' "Title")'],
      ['brackets in the address', /\)$/, '_(film))'],
    ],
  },
  { noun: 'a wiki link', outline: /^\[\[[^]+\]\]$/, plain: ['[[Getting started]]'], onlyIfNamed: /link|wiki/ },
  { noun: 'a Markdown heading', outline: /^#{1,6} /, plain: ['## Getting started', '## '] },
  { noun: 'a Markdown task', outline: /^\s*[-*+] \[[ x]?\]/i, plain: ['- [x] Buy milk', '- [ ] ', '- [x]'] },
  { noun: 'a Markdown code fence', outline: /^\s*(?:```|~~~)/, plain: ['```js\nrun();\n```', '```js', '```'] },
  {
    noun: 'front matter',
    outline: /^---\s*\n[^]*---\s*$/,
    plain: ['---\ntitle: Hello\n---\n', '---\ntitle: Hello\n---'],
  },
  {
    noun: 'the rule of a Markdown table',
    outline: /^[\s:|+-]*-[\s:]*[|+][\s:]*-[\s:|+-]*$/,
    plain: ['| --- | --- |', '|---|---|'],
  },
  { noun: 'a row of a Markdown table', outline: /^\s*\|.*\|\s*$/, plain: ['| Name | Price |'] },
  {
    noun: 'a template placeholder',
    outline: /^(?:\{\{[^]+\}\}|\$\{[^]+\})$/,
    plain: ['{{name}}', '{{ name }}', '${name}'],
  },
  { noun: 'a CSS url()', outline: /^url\(.*\)$/i, plain: ['url("logo.png")', 'url(logo.png)'] },
  { noun: 'a terminal colour code', outline: /^\p{Cc}\[[\d;]*[a-z]$/iu, plain: ['\x1b[31m', '\x1b[1;31m'] },
  {
    noun: 'a media type',
    outline: /^[a-z]+\/[\w.+-]+$/,
    plain: ['image/png', 'application/pdf', 'text/html'],
    everyday: [
      ['a plus in it', /(?<=^image\/).+/, 'svg+xml'],
      ['a dot in it', /(?<=^application\/).+/, 'vnd.ms-excel'],
    ],
    onlyIfNamed: /mime|media type|content type/,
  },
];
