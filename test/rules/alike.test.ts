// The same code gets the same finding, whatever its variables are called, however it is spelt, and in either language.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { seeded } from '../support/arbitraries';
import { fixture } from '../support/fixtures';
import { findingsIn } from '../support/rule-checks';

const raw = String.raw;
/** Names that say nothing of what a check is for, though some hint at what their text holds. */
const NAMES = 'x c ch s value text name id type source token slug line data item html path code output'.split(' ');
const SPELLINGS = {
  js: { START: ['^'], END: ['$'], DIGIT: [raw`\d`, '[0-9]'] },
  py: { START: ['^', raw`\A`], END: ['$', raw`\Z`], DIGIT: [raw`\d`, '[0-9]'] },
};

const FAMILIES = [
  {
    rule: 'unanchored-validator',
    js: 'const isValidPin = (NAME) => /STARTDIGIT{4}/.test(NAME);',
    py: 'def is_valid_pin(NAME):\n    return bool(re.search(r"STARTDIGIT{4}", NAME))',
  },
  {
    rule: 'unanchored-validator',
    js: `function save(NAME) { if (!/DIGIT{5}END/.test(NAME)) throw new Error('Invalid zip'); }`,
    py: 'def save(NAME):\n    if not re.search(r"DIGIT{5}END", NAME):\n        raise ValueError("Invalid zip")',
  },
  {
    rule: 'unanchored-validator',
    js: raw`const isImage = (NAME) => /\.png|jpgEND/.test(NAME);`,
    py: 'def is_image(NAME):\n' + raw`    return bool(re.search(r"\.png|jpgEND", NAME))`,
  },
  {
    rule: 'loose-host-check',
    js: raw`const isTrustedUrl = (NAME) => /STARThttps:\/\/example\.com/.test(NAME);`,
    py: 'def is_trusted_url(NAME):\n' + raw`    return bool(re.search(r"STARThttps://example\.com", NAME))`,
  },
  {
    rule: 'unescaped-dot',
    js: raw`const f = (NAME) => /STARTapi.shop\.comEND/.test(NAME);`,
    py: raw`f = lambda NAME: re.search(r"STARTapi.shop\.comEND", NAME)`,
  },
  {
    rule: 'nested-quantifier',
    js: 'const f = (NAME) => /START(?:DIGIT+)+END/.test(NAME);',
    py: 'f = lambda NAME: re.search(r"START(?:DIGIT+)+END", NAME)',
  },
  {
    rule: 'unescaped-input',
    js: `export const find = (req, res) => res.send(new RegExp(req.query.NAME).test('a'));`,
    py: 'def find(request):\n    return re.search(request.GET["NAME"], "a")',
  },
];

function programs(family) {
  return fc.constantFrom('js', 'py').chain((language) => {
    const choices = Object.entries({ NAME: NAMES, ...SPELLINGS[language] });
    const picks = fc.record(Object.fromEntries(choices.map(([mark, texts]) => [mark, fc.constantFrom(...texts)])));
    return picks.map((texts) => [family[language].replace(/NAME|START|END|DIGIT/g, (mark) => texts[mark]), language]);
  });
}

describe('a warning stays under another name, spelling or language', () => {
  for (const family of FAMILIES)
    it(`${family.rule} in ${family.js}`, () =>
      fc.assert(
        fc.property(programs(family), ([code, language]) => {
          const found = findingsIn(fixture(code, language).file).filter(({ rule }) => rule === family.rule);
          assert.deepEqual(
            found.map(({ level }) => level),
            ['warning'],
          );
        }),
        seeded(60),
      ));
});
