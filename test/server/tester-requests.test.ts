import assert from 'node:assert/strict';
import { useClient } from '../support/language-client';

describe('the requests of the tester', () => {
  const client = useClient();
  const take = ({ uri, position }) => client.connection.sendRequest('regexwright/regexAt', { uri, position });
  const written = async (marked, change, { changedTo, language, isForced } = {}) => {
    const document = client.open(marked, language);
    const { origin } = await take(document);
    if (changedTo) await document.change({ text: changedTo });
    const plan = await client.connection.sendRequest('regexwright/planWrite', { origin, change, isForced });
    return plan.refused ?? document.after({ changes: { [document.uri]: plan.edits } });
  };
  const PATTERN = { pattern: "\\d'/", flags: 'i' };

  it("give the count of Python's sub", async () => {
    const regex = await take(client.open('import re\nre.sub("‸a", "b", s, count=2)', 'python'));
    assert.deepEqual([regex.replacement, regex.replaceCount], ['b', '2']);
  });

  it('give the regex with its examples and its call', async () => {
    const regex = await take(
      client.open('// regex-matches: "a"\nconst r = /‸a/g; s.replace(r, "$&\\n"); s.split(r, 2)'),
    );
    assert.deepEqual(
      [regex.pattern, regex.flags, regex.examples.matches, regex.replacement, regex.splitLimit],
      ['a', 'g', ['a'], '$&\n', '2'],
    );
  });

  it('write with the escaping of the host', async () => {
    assert.equal(await written("RegExp('‸a')", PATTERN), "RegExp('\\\\d\\'/', 'i')");
    assert.equal(await written('/a/; /‸a/', PATTERN, { changedTo: '\n\n/a/; /a/' }), "\n\n/a/; /\\d'\\//i");
  });

  it('refuse a regex that has changed, or is not known in full', async () => {
    assert.match(await written('/‸a/', PATTERN, { changedTo: '/b/' }), /has changed/);
    assert.match(await written('/‸a/; /a/', PATTERN, { changedTo: '/b/; /a/' }), /has changed/);
    assert.match(await written('RegExp("‸a" + b)', PATTERN), /run time/);
  });

  it('say who sets the flags of an attribute', async () => {
    const refusal = (control) => written(`<input ${control} pattern="‸a">`, PATTERN, { language: 'html' });
    assert.match(await refusal(''), /^The browser .* v flag/);
    assert.match(await refusal('ngModel'), /^Angular .* no flags/);
  });

  it('write example comments above the statement, in place of the old ones', async () => {
    const examples = { matches: ['a\n', '\u2028'], rejects: ['*/'] };
    const comments = '  // regex-matches: "a\\n", "\\u2028"\n  // regex-rejects: "*/"\n';
    assert.equal(await written('{\n  const r =\n    /‸a/;\n}', { examples }), `{\n${comments}  const r =\n    /a/;\n}`);
    assert.equal(
      await written('{\n  // regex-rejects: "old"\n  x = /‸a/;\n}', { examples }),
      `{\n${comments}  x = /a/;\n}`,
    );
    const disabled = '  // regexwright-disable-next-line\n  x = /a/;\n}';
    assert.equal(await written(`{\n${disabled.replace('/a', '/‸a')}`, { examples }), `{\n${comments}${disabled}`);
    assert.match(await written('f(/a/, /‸b/)', { examples }), /first regex/);
    assert.match(await written('// regex-matches: oops\nx = /‸a/', { examples }), /malformed/);
  });

  describe('that apply', () => {
    const to = (pattern, replacement, flags = '') => ({ pattern, flags, replacement });

    it('write an edited replacement with the escaping of its string', async () => {
      assert.equal(await written("s.replace(/‸(a)/, '$1')", to('(b)', "'$1\n", 'g')), "s.replace(/(b)/g, '\\'$1\\n')");
      assert.equal(await written("s.replace(/‸a/, '')", to('a', 'x')), "s.replace(/a/, 'x')");
      assert.equal(
        await written('const R = `x`; s.replace(/‸a/, R)', to('a', '${')),
        'const R = `\\${`; s.replace(/a/, R)',
      );
    });

    it('refuse a replacement that other code shares, that has changed, or that its string cannot hold', async () => {
      assert.match(await written("const R = 'x'; s.replace(/‸a/, R); f(R)", to('a', 'y')), /other code too/);
      assert.match(await written("s.replace(c ? /‸a/ : /b/, 'x')", to('a', 'y')), /other code too/);
      assert.match(
        await written("s.replace(/‸a/, 'x')", to('a', 'y'), { changedTo: "s.replace(/a/, 'z')" }),
        /has changed/,
      );
      assert.match(await written('s.replace(/‸a/, String.raw`x`)', to('a', '`')), /cannot hold/);
    });

    it('rename a group with its uses, along with any other edit', async () => {
      const code = (pattern, name, replacement = `$<${name}>`) =>
        `const r = /${pattern}/; s.replace(r, '${replacement}'); r.exec(s).groups.${name};`;
      const before = code('‸(?<y>\\d)(?<m>-)', 'y');
      for (const pattern of [
        '(?<year>\\d)(?<m>-)',
        '(?<year>\\d+)(?<m>-)x',
        '(?<m>-)(?<n>x)(?<year>\\d)',
        '(x)(?<year>a)(?<m>-)',
      ])
        assert.equal(await written(before, to(pattern)), code(pattern, 'year'));
      assert.equal(await written(before, to('(?<m>\\d)(?<d>-)')), code('(?<m>\\d)(?<d>-)', 'm'));
      assert.equal(await written(before, to('(?<m>\\d)(?<y>-)')), code('(?<m>\\d)(?<y>-)', 'y'));
      for (const replacement of ['[$<y>]', '[$<z>]'])
        assert.equal(
          await written(before, to('(?<z>\\d)(?<m>-)', replacement)),
          code('(?<z>\\d)(?<m>-)', 'z', '[$<z>]'),
        );
      assert.equal(
        await written('const { a } = RegExp("‸(?<a>.)").exec(s).groups;', to('(?<b>\\w)')),
        'const { b: a } = RegExp("(?<b>\\\\w)").exec(s).groups;',
      );
    });

    it('refuse a rename with the reason that F2 gives, even when forced', async () => {
      const code = 'Object.keys(/(?<‸a>.)/.exec(s).groups);';
      const reason = await client
        .open(code)
        .ask('rename', { newName: 'b' })
        .catch(({ message }) => message);
      assert.equal(
        await written(code, to('(?<b>.)'), { isForced: true }),
        `The group "a" cannot be renamed to "b". ${reason} Nothing was written.`,
      );
    });

    it('say what a change would break, and write it only when forced', async () => {
      assert.match(
        await written('/‸(?<a>.)/.exec(s).groups.a', to('.')),
        /^That would break line 1: .*no group named "a"/,
      );
      assert.match(await written("s.replaceAll(/‸a/g, '')", to('a')), /would break line 1: replaceAll\(\) throws/);
      assert.match(
        await written('const m = /‸(a)/.exec(s);\nf(m[1]);', to('(x)(a)')),
        /line 2: it reads group 1, which would become group 2/,
      );
      assert.match(
        await written("s.replace(/‸(a)(b)/, '$1')", to('a(b)')),
        /reads group 1, which would be another group/,
      );
      assert.equal(await written("s.replace(/‸(a)/, '$1')", to('(x)(a)', '$2')), "s.replace(/(x)(a)/, '$2')");
      assert.equal(await written("s.replace(/‸(a)/, '$1')", to('(a+)(x)')), "s.replace(/(a+)(x)/, '$1')");
      assert.equal(await written('/‸(a)/.exec(s)[1]', to('a'), { isForced: true }), '/a/.exec(s)[1]');
    });
  });

  describe('that check a draft', () => {
    const check = async (pattern, marked, more) => {
      const origin = marked && (await take(client.open(marked))).origin;
      return client.connection.sendRequest('regexwright/checkDraft', {
        origin,
        draft: { pattern, flags: '', ...more },
      });
    };

    it("give the editor's message and fixes, at their place in the typed pattern", async () => {
      const pattern = '^/x/(?:\\w+\\s?)+$';
      const [diagnostic] = await client
        .open('export const r = /^\\/x\\/(?:\\w+\\s?)+$/;')
        .diagnostics(({ length }) => length > 0);
      for (const marked of [undefined, 'export const r = /‸a/;']) {
        const [{ rule, level, message, span, fixes }] = await check(pattern, marked);
        assert.deepEqual([rule, level, message], [diagnostic.code, 'warning', diagnostic.message]);
        assert.equal(pattern.slice(span.start, span.end), '(?:\\w+\\s?)+');
        assert.deepEqual(await check(fixes[0].pattern, marked), []);
      }
    });

    it('see the code that uses the regex, and fix flags and replacements', async () => {
      const [flag] = await check('a', "const r = /‸a/g;\ns.replaceAll(r, '');");
      assert.deepEqual(
        [flag.rule, flag.line, flag.fixes],
        ['missing-global-flag', 2, [{ title: 'Add the g flag', pattern: 'a', flags: 'g' }]],
      );
      const [typo] = await check('(?<year>.)', "s.replace(/‸(?<year>.)/, '')", { replacement: '$<yaer>' });
      assert.equal(typo.fixes[0].replacement, '$<year>');
    });

    it('take a part that is left out for unknown, and not for empty', async () =>
      assert.deepEqual(await check('(?:)|b', 'if (RegExp(PART + "‸|a").test(s)) f();'), []));

    it('keep to the settings', async () => {
      await client.configure({ rules: { 'nested-quantifier': 'off' } });
      assert.deepEqual(await check('^(?:a+)+$'), []);
      await client.configure({});
    });
  });

  describe('that insert', () => {
    const inserted = async (marked, language) => {
      const { uri, position, after } = client.open(marked, language);
      const plan = await client.connection.sendRequest('regexwright/planDraftInsertion', {
        uri,
        range: { start: position, end: position },
        draft: PATTERN,
      });
      return plan.refused ?? after({ changes: { [uri]: plan.edits } });
    };

    it('write a literal in code, and an escaped pattern in a string', async () => {
      assert.equal(await inserted('x = ‸;'), "x = /\\d'\\//i;");
      assert.equal(await inserted("x = '‸';"), "x = '\\\\d\\'/';");
      assert.equal(await inserted("RegExp('‸');"), "RegExp('\\\\d\\'/', 'i');");
    });

    it('refuse a place where the regex would be misread', async () => {
      for (const marked of ['a ‸', 'x = ‸name', 'x = /a‸b/', 'x = /a/‸', "x = '\\‸n'", '/* ‸ */'])
        assert.match(await inserted(marked), /Nothing was inserted/, marked);
      assert.match(await inserted('<p>‸</p>', 'html'), /Nothing was inserted/);
    });
  });
});
