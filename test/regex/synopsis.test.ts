import assert from 'node:assert/strict';
import fc from 'fast-check';
import { tryParse } from '../../src/regex/parse';
import { plainLines } from '../../src/regex/shape/phrase';
import { synopsisOf } from '../../src/regex/shape/synopsis';
import { flagSets, patterns, seeded } from '../support/arbitraries';
import { fixture, regexOf } from '../support/fixtures';
import { realRegexes } from '../support/real-code';

function linesOf(regex, holes = []) {
  const { lead = [], notes = [] } = synopsisOf({ regex, holes }) ?? {};
  return plainLines([...lead, ...notes]);
}

describe('the synopsis', () => {
  for (const [pattern, ...expected] of [
    [
      /^(?=.*[a-z])(?=.*[A-Z])(?=.*\d)(?=.*[@$!%*?&])[A-Za-z\d@$!%*?&]{8,}$/,
      'Whole text: 8 or more letters, digits or "@$!%*?&"',
      'Contains a lowercase letter, a capital, a digit and one of "@$!%*?&"',
    ],
    [
      /^(?=\D*\d)(?=(?:.*[A-Z]){2})(?=.{8,20}$)(?!.*(.)\1).*$/,
      'A text that contains a digit and 2 or more capitals',
      'Has 8 to 20 characters',
      'Does not contain a character twice in a row',
    ],
    [/^(?=.*\d)\w/, 'Starts with a word character', 'Contains a digit on its first line'],
    [
      /^(?!.*\.\.)[\w.]+(?<!\.)$/,
      'Whole text: letters, digits or "_."',
      'Does not contain ".."',
      'Does not end with "."',
    ],
    [/^(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)$/, 'Whole text: a number from 0 to 255'],
    [/^(?:[1-9]\d|1\d{2}|2(?:[0-4]\d|5[0-5])|\d)$/, 'Whole text: a number from 0 to 255'],
    [/^(?:[12][1-9]|[1-9])$/, 'Whole text: a number from 1 to 29 except 10, 20'],
    [/(19|20)\d\d(0[1-9]|1[0-2])\d\d/, 'Finds ‹1900–2099›‹#2: 01–12›‹2 digits›'],
    [/^0?[1-9]$|^1[0-2]$/m, 'Whole line: ‹1–9, leading 0 allowed› or "1"‹0–2›'],
    [/^-?\d+(\.\d+)?$/, 'Whole text: a number like 12, 1.5 or -1'],
    [/\d+\.\d+\.\d+/, 'Finds ‹digits›"."‹digits›"."‹digits›'],
    [/^[a-z]+(?:-[a-z]+)*$/, 'Whole text: runs of lowercase letters separated by "-"'],
    [/^[a-z](?:-?[a-z])*$/, 'Whole text: runs of lowercase letters separated by "-"'],
    [/^(?:\w\w*,)+\w+$/, 'Whole text: 2+ × ‹word› separated by ","'],
    [/"(?:[^"\\]|\\.)*"/, `Finds '"'‹text with "\\" escapes›'"'`],
    [/'[^'\\]*(?:\\.[^'\\]*)*'/, 'Finds "\'"‹text with "\\" escapes›"\'"'],
    [/(["'])(?:\\.|(?!\1)[^\\])*\1/, 'Finds a string in \'"\' or "\'" with "\\" escapes'],
    [/a\s?b_*c/, 'Finds "a"[‹1 whitespace›]"b"["_"]…"c"'],
    [/B\W*/, 'Finds "B"[‹non-word characters›]'],
    [/<p>[^<]+<\/p>/, 'Finds "<p>"‹text without "<"›"</p>"'],
    [/<!--[^]*?-->/, 'Finds "<!--"‹anything, across lines›"-->"'],
    [/<.*>/, 'Finds "<"‹anything›">"'],
    [/^\s+|\s+$/g, 'Finds ␣ at the start, or ␣ at the end', '␣ is whitespace'],
    [/\.(jpe?g|png)$/i, 'Ends in ".jpg", ".jpeg" or ".png" (any case)'],
    [
      /^\s*(?<key>[a-z][a-z\d_-]*)\s*=\s*(?!none)(?<value>[a-z\d]+(?:\.[a-z\d]+)*)\s*$/,
      'Whole text: ‹key: lowercase, digits, "_-"; letter first›·"="·†',
      '  (value: list of ‹lowercase, digits› separated by ".")',
      '† not followed by "none"',
      'With any whitespace around it; · is optional whitespace',
    ],
    [/^$/, 'Finds an empty text'],
    [/Opera Mini\/\d+/i, 'Finds "Opera Mini/"‹digits› (any case)'],
    [/^\d{4}-\d\d-\d\d$/, 'Whole text: ‹4 digits›"-"‹2 digits›"-"‹2 digits›'],
    [
      /^[+-]?\d{4}(?:(-?)(?:0[1-9]|1[0-2])(?:\1[0-3]\d)?|-?W[0-5]\d)?(?:T\d\d(?::?\d\d){0,2}Z?)?$/,
      'Whole text: ["+"|"-"]‹4 digits›[[#1: "-"]‹01–12›[‹same as #1›‹00–39›] | ["-"]"W"‹00–59›]',
      '  ["T"‹2 digits›([":"]‹2 digits›)×0–2["Z"]]',
    ],
    [/^(\w+):(\w+)$/, 'Whole text: ‹#1: word›":"‹#2: word›'],
    [/([a-z]+)\((.*)\)/, 'Finds ‹#1: lowercase›"("‹#2: anything›")"'],
    [/^\s*a\s+b$/, 'Whole text: "a"‹whitespace›"b"', 'With any whitespace before it'],
    [/a\s*=\s+b/, 'Finds "a"·"="␣"b"', '· is optional whitespace, ␣ is whitespace'],
    [/src[\\/]icons/, 'Finds "src"‹either slash›"icons"'],
    // eslint-disable-next-line no-control-regex -- They are what is explained.
    [/[\0-\x08\v\f\x0e-\x1f\x7f-\x9f]/, 'Finds a control character (not tab, line feed or carriage return)'],
    [/^(?=.*[A-Z])(?=.*\d)\w{8,}$/, 'Whole text: 8 or more word characters', 'Contains a capital and a digit'],
    [/(?<!^)(?=[A-Z])/, 'The place before each capital, except at the start'],
    [
      /\B(?=(\d{3})+(?!\d))/g,
      'The place before (‹3 digits›)…†, except at a word boundary',
      '† not followed by a digit',
    ],
    [/(?<=[a-z])(?=[A-Z])/, 'The place after a lowercase letter and before a capital'],
    [/^/gm, 'The place at the start of a line'],
    [/\b/, 'The place at a word boundary'],
    [
      /-----BEGIN NOTE-----\n[\s\S]+?\n-----END NOTE-----/g,
      'Finds "-----BEGIN NOTE-----"‹newline›‹text, across lines›‹newline›"-----END NOTE-----"',
    ],
    [
      /^(?<server>rtmp:\/\/[^/]+\/\w+)\/(?<stream>mp4:.+)$/,
      'Whole text: (server: "rtmp://"‹text up to›"/"‹word›)"/"(stream: "mp4:"‹rest of the line›)',
    ],
    [/[hH][tT][tT][pP][sS]?|[fF][tT][pP]/, 'Finds ‹"http" in any case›["s"|"S"] or ‹"ftp" in any case›'],
    [/colou?r:\s*\w+/, 'Finds ("color"|"colour")":"[‹whitespace›]‹word›'],
    [/^[\p{L}\p{N}_-]{2,}$/u, 'Whole text: 2 or more Unicode letters, Unicode number characters or "_-"'],
    [/[^\S\r\n]+$/gm, 'A line ends in inline whitespace'],
    [/^[a-z0-9](?:[a-z0-9-]{0,61}[a-z0-9])?$/, 'Whole text: 1 to 63 lowercase letters or digits, with inner "-"'],
    [/<!--(?:(?!-->)[^])*-->/, 'Finds "<!--"‹anything up to›"-->"'],
    [/[\u4e00-\u9fa5]+/, 'Finds characters U+4E00–9FA5 (CJK)'],
    [/foo\.bar/i, 'Finds the plain text "foo.bar" (any case)'],
  ])
    it(`of ${pattern}`, () => assert.deepEqual(linesOf(regexOf(pattern)), expected));

  it('names a part that is known only at run time by its variable', () => {
    const [{ regex, pattern }] = fixture(
      'export const r = (word, tail) => RegExp(`^${RegExp.escape(word)}:${tail.source}$`);',
    ).file.sites;
    assert.deepEqual(linesOf(regex, pattern.holes), ['Whole text: ‹text of word›":"‹pattern in tail›']);
  });

  it('never words a class as it does its opposite', () => {
    for (const members of ['\\w', '\\d', '\\s', 'a-z', 'a-zA-Z', '\\w-', '"\'', '\\\\/', '\\da-f', ' \\t', '_'])
      for (const count of ['', '?', '*', '+', '{2}', '{2,}'])
        for (const prefix of ['', '='])
          assert.notDeepEqual(...['', '^'].map((not) => linesOf(tryParse(`${prefix}[${not}${members}]${count}`, ''))));
  });

  it('gives a long list of words after the pattern that it is part of', () => {
    const words = Array.from({ length: 30 }, (_, index) => `word${index}`);
    const [lead, list] = linesOf(tryParse(`^(?:${words.join('|')}):\\d+$`, ''));
    assert.equal(lead, 'Whole text: ‹listed word›":"‹digits›');
    assert.match(list, /^‹listed word› is one of 30: "word0"/);
  });

  it('breaks a long pattern at its alternatives, and names a repeated part once', () => {
    const label = '[a-z]{2,8}(?:_[0-9A-F]{4})?';
    const options = [
      `valid from ${label} until ${label}`,
      `valid only on ${label}`,
      `never before ${label} or after \\d+ days`,
    ];
    assert.deepEqual(linesOf(tryParse(`^(?:${options.join('|')})$`, '')), [
      'Whole text: one of:',
      '  • "valid from "‹A›" until "‹A›',
      '  • "valid only on "‹A›',
      '  • "never before "‹A›" or after "‹digits›" days"',
      '‹A› is ‹2–8 lowercase›["_"‹4 uppercase hex digits›]',
    ]);
  });

  const isWellFormed = (regex) => {
    for (const line of linesOf(regex))
      assert.doesNotMatch(line, /undefined|NaN|Infinity|\[object|‹›|^\s*$/, regex.source);
  };
  it('has no gaps for real patterns', () =>
    realRegexes()
      .filter(({ source }) => !/ndefined|NaN|Infinity|object/.test(source))
      .forEach(isWellFormed));
  it('has no gaps for generated patterns', () => {
    const property = fc.property(patterns(), flagSets, (source, flags) => {
      const regex = tryParse(source, flags);
      if (regex) isWellFormed(regex);
    });
    fc.assert(property, seeded(500));
  });
});
