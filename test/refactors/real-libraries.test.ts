// Names every group that can be named in three real libraries, and compares them with the originals.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import fc from 'fast-check';
import { chooseNames } from '../../src/refactors/group-names/choose-names';
import { editableOf } from '../../src/refactors/javascript/editable';
import { nameGroups } from '../../src/refactors/javascript/name-groups';
import { matchingExamples } from '../../src/regex/examples/sample-text';
import { applyEdits } from '../../src/text/span';
import { seeded, textsOf } from '../support/arbitraries';
import { sourceOf } from '../support/fixtures';
import { MODULES, realFiles, realRegexes } from '../support/real-code';

function withNamedGroups(original, tally) {
  let text = original;
  let { sites } = sourceOf(text, 'js');
  for (let index = 0; index < sites.length; index++) {
    const site = sites[index];
    const outcome = nameGroups.apply(site);
    if (outcome) tally[outcome.edits ? 'named' : 'declined']++;
    if (!outcome?.edits) continue;
    for (const { origin } of chooseNames(editableOf(site))) tally[origin]++;
    text = applyEdits(text, outcome.edits);
    ({ sites } = sourceOf(text, 'js'));
  }
  return text;
}

const outcomeOf = (run) => {
  try {
    return JSON.stringify(run());
  } catch (error) {
    return `throws ${error.message}`;
  }
};

describe('naming the groups of real libraries', () => {
  const tally = { named: 0, declined: 0, code: 0, pattern: 0, number: 0, existing: 0 };
  let folder;
  let samples;
  const compare = (entry, calls) => {
    const [before, after] = ['original', 'named'].map((copy) =>
      createRequire(__filename)(path.join(folder, copy, entry)),
    );
    for (const call of calls) assert.deepEqual(call(after), call(before));
  };

  before(() => {
    folder = fs.mkdtempSync(path.join(os.tmpdir(), 'regexwright-named-'));
    for (const copy of ['original', 'named'])
      fs.cpSync(path.join(MODULES, 'validator'), path.join(folder, copy, 'validator'), { recursive: true });
    for (const { name, text } of realFiles())
      for (const [copy, code] of Object.entries({ original: text, named: withNamedGroups(text, tally) })) {
        fs.mkdirSync(path.dirname(path.join(folder, copy, name)), { recursive: true });
        fs.writeFileSync(path.join(folder, copy, name), code);
      }
    samples = [
      ...new Set(realRegexes().flatMap((regex) => (regex.groups.length > 0 ? matchingExamples(regex, 3) : []))),
    ];
  });
  after(() => fs.rmSync(folder, { recursive: true }));

  it('declines few', () => {
    assert(tally.named > 300 && tally.declined < tally.named / 4, JSON.stringify(tally));
    for (const name of ['lodash/lodash.js', 'marked/lib/marked.umd.js'])
      assert.notEqual(...['original', 'named'].map((copy) => fs.readFileSync(path.join(folder, copy, name), 'utf8')));
  });

  it('keeps what validator says', () => {
    const validator = createRequire(__filename)('validator');
    const locales = {
      isMobilePhone: ['any'],
      isPostalCode: ['any'],
      isLicensePlate: ['any'],
      isIdentityCard: ['any'],
      isVAT: ['DE', 'IT', 'NL', 'CH'],
      isTaxID: ['en-US', 'de-DE', 'it-IT', 'sv-SE', 'pt-BR'],
      isPassportNumber: validator.passportNumberLocales,
    };
    const names = Object.keys(validator).filter((name) => typeof validator[name] === 'function' && name !== 'toString');
    const texts = [
      ...samples,
      'a@example.com',
      '"A" <a@example.com>',
      'https://[::1]:80/a?b',
      '2024-02-30',
      '2024-W05-1',
      'rgb(1,2,3)',
      'data:text/plain;base64,QQ==',
    ];
    compare(
      'validator/index.js',
      names.flatMap((name) =>
        (locales[name] ?? [undefined, { strict: true, allow_display_name: true }]).map(
          (option) => (library) => texts.map((text) => outcomeOf(() => library[name](text, option))),
        ),
      ),
    );
  });

  it('keeps what marked renders', () => {
    const pieces = [
      '# ',
      '> ',
      '- ',
      '1. ',
      '[x] ',
      '\n',
      '\n\n',
      '    ',
      '```js\n',
      '`',
      '*',
      '**',
      '_',
      '~~',
      '[a]',
      '(b "t")',
      ': c',
      '!',
      '<b>',
      '</b>',
      '<div>\n',
      '<a@b.example>',
      'www.a.example ',
      '|a|b|\n|-|:-:|\n',
      '===',
      '---',
      '\\*',
      '&amp;',
      'word',
      ' ',
      '  \n',
    ];
    const documents = [
      ...fc.sample(textsOf(pieces, 14), seeded(3000)),
      ...samples,
      ...['marked', 'validator', 'lodash'].map((name) =>
        fs.readFileSync(path.join(MODULES, name, 'README.md'), 'utf8'),
      ),
    ];
    const options = [{}, { gfm: false }, { pedantic: true }, { breaks: true }];
    compare(
      'marked/lib/marked.umd.js',
      options.map((option) => (library) => documents.map((text) => library.parse(text, option))),
    );
  });

  it('keeps what lodash computes', () => {
    const pieces = [
      'a',
      'B',
      'é',
      '1st',
      '.',
      '[0]',
      '["x.y"]',
      "['\\'']",
      ' ',
      '&amp;',
      '<',
      '<%= a %>',
      '<%- a %>',
      '<% if (a) { %>x<% } %>',
      '${a}',
      '😀',
      '0x1f',
      '\n',
    ];
    const texts = [...fc.sample(textsOf(pieces, 6), seeded(1500)), ...samples];
    const names = [
      'toPath',
      'words',
      'camelCase',
      'startCase',
      'deburr',
      'escape',
      'unescape',
      'escapeRegExp',
      'trim',
      'toNumber',
      'truncate',
      'toArray',
    ];
    compare('lodash/lodash.js', [
      ...names.map((name) => (_) => texts.map((text) => _[name](text))),
      (_) => texts.map((text) => outcomeOf(() => _.template(text)({ a: '<1>' }))),
      (_) => [
        _.isNative(Math.max),
        String(
          _.partial(
            _.curry((a, b) => a + b),
            1,
          ),
        ),
      ],
    ]);
  });
});
