import assert from 'node:assert/strict';
import fc from 'fast-check';
import { extractPart, split } from '../../src/refactors/javascript/split/split';
import { toLiteral } from '../../src/refactors/javascript/to-literal';
import { escapeForLiteral } from '../../src/regex/dialects/javascript/literal';
import { tabStopsOf } from '../../src/text/linked-edits';
import { applyEdits } from '../../src/text/span';
import { flagSets, patterns, seeded } from '../support/arbitraries';
import { fixture, outputOf, sourceOf } from '../support/fixtures';
import { realRegexes } from '../support/real-code';
import { offered, refactorChecks } from '../support/refactor-checks';
import { findingsIn } from '../support/rule-checks';

const raw = String.raw;
const LINK = raw`/^https?:\/\/([a-z\d-]+(?:\.[a-z\d-]+)+)(\/[\w.~%\/-]*)?\?([\w=&%+-]+)$/`;
const OCTET = raw`(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)`;

function splitIn(code, language) {
  const { text, file } = fixture(code, language);
  const result = split.apply(file.sites[0]);
  return result?.edits ? applyEdits(text, result.edits) : result?.declined;
}

describe('split into named parts', () => {
  const { declines } = refactorChecks(offered(split));
  const gives = (title, code, expected, language) => it(title, () => assert.match(splitIn(code, language), expected));

  gives(
    'writes a repeated part once',
    `const IP = /^${Array(4).fill(OCTET).join('\\.')}$/;`,
    /^const OCTET = [^\n]+\nconst IP/,
  );
  gives(
    'keeps comments and the export with the regex',
    `// regex-matches: "x"\nexport const A = ${LINK};`,
    /source;\n\/\/ regex-matches: "x"\nexport const A = new/,
  );
  gives(
    "leaves the file's own comments at its top",
    `#!/usr/bin/env node\n// @ts-check\nconst A = ${LINK};`,
    /^#!.*\n\/\/ @ts-check\nconst HOST/,
  );
  gives(
    'takes no name that is in use',
    `function f(hostPattern) {\n  return ${LINK}.test(hostPattern);\n}`,
    /\{\n {2}const hostPattern2 = /,
  );
  gives(
    'keeps to the habits of the file',
    `if (a) {\r\n\tconst link = ${LINK}i\r\n\tuse("x")\r\n}`,
    /\r\n\tconst pathPattern = [^;\n]*\r\n[^]*"i"/,
  );
  gives(
    'uses no new syntax in old code',
    `var link = ${LINK};`,
    /^var hostPattern[^`]*new RegExp\([^`]* \+ hostPattern \+ /,
  );
  gives(
    'keeps the u flag on each part',
    raw`const A = /^[\p{L}\p{M}' -]{2,40}, [\p{Lu}][\p{Ll}\p{M}]+ \(\p{Nd}{4}\)$/u;`,
    /\/u\.source/,
  );
  gives(
    'names the fields of a record',
    raw`const LINE = /^(\S+) \S+ \[([^\]]+)\] "(GET|POST) (\S+) HTTP\/1\.1" (\d{3}) (\d+|-)$/;`,
    /const IP[^]*const METHOD[^]*const PATH[^]*const STATUS/,
  );
  for (const [pattern, names] of [
    [/^(?:(?:https?|mailto|tel|callto|xmpp|matrix):|[^a-z]|[a-z+.-]+(?:[^-a-z+.:]|$))/, 'PROTOCOL'],
    [/^https:\/\/(?:www\.)?shop\.test\/(file|proto|board|design)\/([0-9a-zA-Z]{22,128})(?:\/.*)?$/, 'PAGE_KIND ID'],
    [/^http:\/\/([a-z0-9._~-]+(?:\.[a-z0-9._~-]+)*\.[a-z]{2,}|localhost|\[[a-f0-9.:]{2,45}\])(:[0-9]{1,5})?$/, 'IPV6'],
    [/[a-zA-Z0-9.!#$%&'*+=?^_~-]+(@)[a-z0-9](?:[a-z0-9-]{0,61}[a-z0-9])?(?:\.[a-z]{2,})+/, 'LOCAL_PART'],
    [/ +[a-zA-Z:_][\w.:-]*(?:[ \t]*=[ \t]*"[^"\n]*"|[ \t]*=[ \t]*'[^'\n]*')?/, 'DOUBLE_QUOTED SINGLE_QUOTED'],
    [/^[1-9]\d{5}[1-9]\d{3}((0[1-9])|(1[0-2]))((0[1-9])|([1-2][0-9])|(3[0-1]))\d{3}(\d|x|X)$/, 'MONTH DAY'],
    [/^(?:"(?<double>(?:\\.|[^"])+)"|'(?<single>(?:\\.|[^'])+)'|\((?<parens>(?:\\.|[^)])+)\))$/, 'DOUBLE SINGLE'],
    [/^(?:4[0-9]{12}(?:[0-9]{3})?|5[1-5][0-9]{14}|3[47][0-9]{13}|6(?:011|5[0-9]{2})[0-9]{12})$/, 'VISA AMEX'],
    [/(seamonkey|k-meleon|icecat|iceape|firebird|phoenix|palemoon)\/([-\w.+]{3,20})$/, 'NAMES VERSION'],
    [/^(?:changelog|news|changes|history)(?:\.(?:mdx?|mkdn?|mdwn|mdown|litcoffee|txt))?$/, 'EXTENSION'],
    [/^(?:[-+]?0[xX][0-9a-fA-F_]+|[-+]?[0-9][0-9_]*(?:\.[0-9_]*)?([Eef][-+]?[_\d]+)?)$/, 'HEX_NUMBER EXPONENT'],
  ])
    gives(`finds the names ${names}`, `const A = ${pattern};`, RegExp(`${names.replace(' ', ' =[^]*')} =`));
  for (const [title, pattern, wrong] of [
    ['a month without a day', /^[A-Z]{2}[ -]?(?:0[1-9]|1[0-2])[ -]?(?:[A-Z]{1,3}|BH\d[A-Z])[ -]?[0-9]{4}$/, /MONTH/],
    ['a name and its dot', RegExp(raw`^(?:${OCTET}\.){3}${OCTET}$`), /= `[^`]*OCTET[^]*const A/],
    ['a word that may be missing', /(ubuntu|debian|suse|gentoo|fedora|centos)(?:-gnu)?[-/ ]?([-\w.]*)/, /GNU/],
    [
      'half a tag',
      /[ \t]*<script[^>]*type\s*=\s*(?:"importmap"|'importmap'|importmap)[^>]*>.*?<\/script>/,
      /\/<script/,
    ],
  ])
    it(`makes no part of ${title}`, () => {
      const after = splitIn(`const A = ${pattern};`);
      assert.match(after, /new RegExp/);
      assert.doesNotMatch(after, wrong);
    });
  declines(
    raw`/The (?:DELETE|INSERT) statement conflicted with the constraint "(.*)" in table "(.*)"\./`,
    /plain text/,
  );
  it('takes no name from another alternative, or from marks that only may be dots', () => {
    const besideUrl = raw`/^(?:(?=[<!\[]|https?:\/\/|ftp:\/\/|www\.)|[^a-zA-Z0-9.!#$%&'*+=-](?=[a-zA-Z0-9.!#$%&'*+=-]+@))/`;
    assert.doesNotMatch(splitIn(`const A = ${besideUrl};`), /CREDENTIALS|no seams/);
    const degrees = raw`/^(([1-7]?\d{1,2}\D+([1-5]?\d|60)\D+([1-5]?\d|60)(\.\d+)?)|(180\D+0\D+0))\D+[EWew]?$/`;
    assert.doesNotMatch(splitIn(`const A = ${degrees};`), /IP =|no seams/);
  });
  gives(
    'works in the script of a component',
    `<script>\nconst A = ${LINK};\n</script>`,
    /^<script>\nconst HOST/,
    'vue',
  );

  gives(
    'takes the first letter of a label with the rest',
    raw`const HOST = /^[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?(?:\.[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?)*$/;`,
    /^const LABEL = \/\[a-z\\d\]\(/,
  );

  gives(
    'keeps the constants of a callback inside it',
    `page.evaluate((s) => ${LINK}.test(s), url);`,
    /^page\.evaluate\(\(s\) => \{\n {2}const hostPattern[^]*\n {2}return new RegExp[^]*\.test\(s\);\n\}, url\);$/,
  );
  it('keeps a rule silenced, and a group ready for renaming', () => {
    const pattern = raw`/^(\d{4}-\d\d-\d\d) (\d\d:\d\d(?:-(?<zone>[A-z]+\d{2,4}))?) (\w+\.test): (.*)$/`;
    const silenced = sourceOf(
      splitIn(`// regexwright-disable-next-line suspicious-class\nexport const R = ${pattern};`),
    );
    assert(!findingsIn(silenced).some(({ rule }) => rule === 'suspicious-class'));
    assert.equal(
      sourceOf(splitIn(`const R = ${pattern};`)).sites.filter(({ regex }) => regex.source.includes('?<zone>')).length,
      1,
    );
  });

  declines(`<script setup>\ndefineProps({ link: { default: ${LINK} } });\n</script>`, /Vue's compiler/, {
    language: 'vue',
  });
  declines(`<template><p v-if="${LINK}.test(a)" /></template>`, /template/, { language: 'vue' });
  declines(`f(); function f(link = ${LINK}) {}`, /called before/);
  declines(`const RegExp = 1, A = ${LINK};`, /hides/);
  declines('/dynamically imported module|module script failed|no export named/', /no seams/);

  it('is not offered for a short pattern, or one that is put together already', () => {
    for (const code of ['/^\\d+-[a-z]+$/', `const a = ${LINK}.source; RegExp(a + b)`])
      assert.equal(split.apply(fixture(code).file.sites.at(-1)), undefined);
  });

  it('makes each name a tab stop, in all its places', () => {
    const { text, file } = fixture(`const A = ${LINK};`);
    const { edits, linkedEdits } = split.apply(file.sites[0]);
    const after = applyEdits(text, edits);
    const names = tabStopsOf(linkedEdits()).map(({ start, end, stop }) => `${stop} ${after.slice(start, end)}`);
    assert.deepEqual(names, ['1 HOST', '2 PATH', '3 QUERY', '1 HOST', '2 PATH', '3 QUERY']);
  });

  it('keeps a finding with its fix, and has a way back', () => {
    const code = raw`export const A = /^(?:[a-z]+\d*)+@[a-z\d-]+(?:\.[a-z\d-]+)+:\d{2,5}\/[\w.~%-]*$/;`;
    const file = sourceOf(splitIn(code));
    const visible = (each) => findingsIn(each).filter(({ level }) => level !== 'hint');
    assert.deepEqual(...[file, sourceOf(code)].map((each) => visible(each).map(({ rule }) => rule)));
    assert(visible(file)[0].fixes().length > 0);
    assert(applyEdits(file.text, toLiteral.apply(file.sites.at(-1)).edits).endsWith(code));
  });

  /** Whether it was split. V8 has to get the same pattern, but for how a few characters are escaped. */
  const holds = (source, flags) => {
    const code = `const r = /${escapeForLiteral(source)}/${flags};`;
    const after = splitIn(code);
    assert.doesNotMatch(after ?? '', /could not be proved/, source);
    if (!after?.includes('new RegExp')) return false;
    for (const [, name] of after.matchAll(/^const (\w+Pattern\d*) =/gm))
      assert(after.split(name).length > 2, `${name} is unused`);
    const plain = (text) =>
      outputOf(
        `${text}\nconsole.log(r.source.replace(/\\\\x60/g, '\`').replace(/\\$\\\\\\{/g, () => '$' + '{'), r.flags)`,
      );
    if (!/[^ -~]/.test(source)) assert.equal(plain(after), plain(code));
    return true;
  };
  it('gives V8 the same regex, for generated patterns', () => {
    const long = fc
      .array(patterns(), { minLength: 6, maxLength: 9 })
      .map((parts) => parts.map((part) => `(?:${part})`).join('/'));
    const isValid = (source, flags) => sourceOf(`/${escapeForLiteral(source)}/${flags}`).sites[0]?.regex;
    fc.assert(
      fc.property(long, flagSets, (source, flags) => void (isValid(source, flags) && holds(source, flags))),
      seeded(20),
    );
  });
  it('gives V8 the same regex for real ones, most of which it splits', () => {
    const long = realRegexes()
      .filter(({ source }) => source.length >= 80 && source.length < 400)
      .slice(0, 60);
    assert(long.filter(({ source, flags }) => holds(source, flags.text)).length > 0.85 * long.length);
  });
});

describe('extract part', () => {
  const { rewrites, declines } = refactorChecks(offered(extractPart));
  rewrites(
    raw`const a = new RegExp('«\\d+\\.\\d+»-' + tail);`,
    'const numberPattern = /\\d+\\.\\d+/.source;\n' + "const a = new RegExp(numberPattern + '-' + tail);",
  );
  rewrites(
    'const N = /«\\d+»-[a-z]/.source;\nRegExp(`^${N}$`);',
    'const NUMBER = /\\d+/.source;\nconst N = `${NUMBER}-[a-z]`;\nRegExp(`^${N}$`);',
  );
  rewrites(
    "console.log(/(a)«[bc]\\1»/.exec('aba'));",
    "const WORD = String.raw`[bc]\\1`;\nconsole.log(new RegExp(`(a)${WORD}`).exec('aba'));",
  );
  for (const code of ['/«(a|b»)c/', '/[a«-z]+»/', '/a«+b»/', '/a«b|c»d/', '/\\«d+»x/'])
    declines(code, /not a whole sub-pattern/);
});
