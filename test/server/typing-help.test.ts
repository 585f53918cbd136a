import assert from 'node:assert/strict';
import { useClient } from '../support/language-client';

describe('help while typing', () => {
  const client = useClient();
  const completed = async (marked, label, context) => {
    const document = client.open(marked);
    const item = (await document.ask('completion', { context }))?.find(
      (each) => label === undefined || each.label === label,
    );
    return item && document.after({ changes: { [document.uri]: [item.textEdit] } });
  };
  const inserted = async (marked, name) => {
    const document = client.open(marked);
    const { uri, position } = document;
    const plan = await client.connection.sendRequest('regexwright/planInsertion', {
      uri,
      name,
      range: { start: position, end: position },
    });
    return plan.refused ?? plan.choices.map(({ edits }) => document.after({ changes: { [uri]: edits } }));
  };

  it('completes escapes, groups, properties, names and flags', async () => {
    assert.equal(await completed('x = /a\\‸/g;', '\\d'), 'x = /a\\d/g;');
    assert.equal(await completed('RegExp("a\\\\‸")', '\\\\w'), 'RegExp("a\\\\w")');
    assert.equal(await completed('/(?‸)/', '(?<!'), '/(?<!)/');
    assert.equal(await completed('/\\p{Scr‸}/u', 'Script=Greek'), '/\\p{Script=Greek}/u');
    assert.equal(await completed('/(?<a>.)\\k<‸/', 'a>'), '/(?<a>.)\\k<a>/');
    assert.equal(await completed('/a/g‸;', 'i'), '/a/gi;');
  });

  it('offers snippets after rx-, in code only', async () => {
    assert.equal(await completed('x = rx-z‸;', 'rx-zip'), 'x = /^\\\\d{5\\}(?:-\\\\d{4\\})?\\$/;');
    for (const marked of ['body.email‸', 'rx‸', 'a.rx-‸', '"rx-‸"', 'a -‸'])
      assert.equal(await completed(marked), undefined, marked);
  });

  it('keeps out of ordinary typing', async () => {
    for (const marked of [
      '/a‸/',
      '/a?‸/',
      '/a{‸/',
      '/\\\\‸/',
      '/\\(?‸/',
      '/[(?‸]/',
      '/\\d‸/',
      'RegExp("\\‸d")',
      '"\\\\‸"',
      'a ?‸ b : c',
      'a.‸',
    ])
      assert.equal(await completed(marked), undefined, marked);
    assert.equal(await completed('/a/‸', undefined, { triggerKind: 2, triggerCharacter: '.' }), undefined);
  });

  it('fits a pattern to its place', async () => {
    assert.deepEqual(await inserted('x = ‸;', 'zip'), [
      'x = /^\\d{5}(?:-\\d{4})?$/;',
      'x = /(?<![\\p{LC}\\d][._-]?|[.+-])\\d{5}(?:-\\d{4})?(?![._-]?[\\p{LC}\\d])/gu;',
    ]);
    assert.deepEqual(await inserted('/a‸+/', 'hex-number'), ['/a(?:0[xX][A-F\\da-f]+)+/']);
    assert.deepEqual(await inserted('RegExp("a‸")', 'short-duration'), [
      'RegExp("a(?:\\\\d+(?:\\\\.\\\\d+)?)(?:ms|[smhdw])")',
    ]);
    assert.equal((await inserted("RegExp('‸')", 'hex-number'))[0], "RegExp('^0x[\\\\da-f]+$', 'i')");
    assert.equal((await inserted('x = `‸`', 'positive-integer'))[0], 'x = `^[1-9]\\\\d*$`');
    assert.deepEqual(await inserted('/\\_‸/', 'diacritics'), ['/_\\p{M}+/u']);
    assert.match(await inserted('/[a‸]/', 'zip'), /inside a class/);
  });

  it('keeps a pattern from joining with the text around it', async () => {
    assert.match(await inserted('x = ‸name;', 'zip'), /cannot stand at the cursor/);
    assert.match(await inserted('x = ‸(1);', 'zip'), /would run into the regex/);
    assert.match(await inserted('x = "\\u00‸41";', 'zip'), /inside an escape/);
    assert.match(await inserted('x = `‸{a}`;', 'zip'), /make or split/);
    for (const halfTyped of ['const a = ‸', 'foo(‸', 'const a = ‸\nconst b = 1;', 'if (‸) {'])
      assert.equal(
        (await inserted(halfTyped, 'zip'))[0],
        halfTyped.replace('‸', () => '/^\\d{5}(?:-\\d{4})?$/'),
      );
  });

  it('shows realistic examples and near misses in the hover', async () => {
    assert.match(
      await client.open('/‸^\\d{4}-\\d\\d-\\d\\d$/').hover(),
      /\*\*Matches:\*\* `2024-03-15`[^]*\*\*Near misses:\*\* `2024-03-1`/,
    );
  });

  it('names a library pattern, however it is written', async () => {
    assert.match(
      await client.open('/‸^[0-9]{5}(-[0-9]{4})?$/').hover(),
      /^\*\*US ZIP code\.[^]*\*\*Library:\*\* rx-zip\./,
    );
    assert.doesNotMatch(await client.open('/‸^[0-9]{5}(-[0-9]{4,})?$/').hover(), /Library/);
  });
});
