import assert from 'node:assert/strict';
import { marked } from 'marked';
import { project, withSlashes } from '../support/command-line';
import { repository } from '../support/repository';

describe('diff', () => {
  it('tells what each change means, as text, JSON and Markdown', () => {
    const { run, runIn, write, commit } = repository({
      'src/a.js': 'const ZIP = /^\\d{5}$/;\nconst SAME = /^[0-9]+$/;\nconst GONE = /gone/;\n',
      'README.md': '',
    });
    commit({ 'src/a.js': 'const SAME = /^\\d+$/;\n\nconst ZIP = /^(\\d+)+$/;\n' });
    write({ 'b.py': "import re\nre.search(r'\\s+$', text)\n" });
    const { stdout, status } = run('diff', 'HEAD~1');
    assert.equal(status, 0);
    assert.deepEqual(
      withSlashes(stdout)
        .replace(/(time): .*/g, '$1')
        .split('\n\n'),
      [
        'b.py:2 added\n  + \\s+$\n  The worst case is quadratic time',
        'src/a.js:1 SAME changed\n  - /^[0-9]+$/\n  + /^\\d+$/\n  Both accept the same texts.\n  Each match and its groups are the same too.',
        'src/a.js:3 ZIP changed\n  - /^\\d{5}$/\n  + /^(\\d+)+$/\n  The new regex accepts all that the old one did, and more.\n' +
          '  Now also accepts: "1", "123456"\n  The old one has 0 groups, and the new one has 1 group.\n  The worst case was linear, and is now exponential time',
        'src/a.js:3 GONE removed\n  - /gone/',
        '2 regexes changed, 1 added and 1 removed since HEAD~1.\n',
      ].map(withSlashes),
    );

    const { changes } = JSON.parse(runIn('src', 'diff', 'HEAD~1', '--format', 'json', '--', '.').stdout);
    assert.deepEqual(
      changes.map(({ kind, before, after, comparison }) => [kind, before.source, after?.path, comparison?.accepts]),
      [
        ['changed', '^[0-9]+$', 'a.js', 'same'],
        ['changed', '^\\d{5}$', 'a.js', 'different'],
        ['removed', 'gone', undefined, undefined],
      ],
    );
    assert.match(
      runIn('src', 'diff', 'HEAD~1', '--format', 'markdown').stdout,
      /#### `src\/a.js:3` `ZIP` changed\n\n```diff\n- [^]*- \*\*Now also accepts:\*\* `"1"`[^]*<details>[^]*GONE/,
    );
  });

  it('finds a regex whose part changed in another file, and names what it does not compare', () => {
    const { run, write } = repository({
      'parts.ts': "export const YEAR = '\\\\d{4}';",
      'index.ts': "export * from './parts';",
      'date.ts': "import { YEAR } from './index';\nexport const DATE = new RegExp(`^${YEAR}-x$`);",
      'parts.py': "WORD = r'[a-z]+'\n",
      'use.py': "import re\nfrom parts import WORD\nre.fullmatch(WORD + '!', s)\n",
      'old/a.js': '/a/',
      'lib.min.js': '/a/',
      'regexwright.json': '{ "exclude": ["old"] }',
    });
    write({
      'parts.ts': "export const YEAR = '\\\\d{2}';",
      'parts.py': "WORD = r'[a-z]*'\r\n",
      'old/a.js': '/b/',
      'lib.min.js': '/b/',
    });
    const lines = withSlashes(run('diff').stdout).split('\n');
    assert.deepEqual(
      lines.filter((line) => /^\S/.test(line)),
      [
        'date.ts:2 DATE changed through its part at parts.ts:1',
        'use.py:3 changed through its part at parts.py:1',
        'Skipped as minified: lib.min.js',
        'Skipped as excluded: old/a.js',
        '2 regexes changed since HEAD.',
      ],
    );
  });

  it('compares under each call that runs a regex, or may', () => {
    const filesWith = (pattern) => ({
      'a.py': `import re\nID = re.compile('${pattern}')\n`,
      'b.py': 'from a import ID\nID.search(s)\nID.fullmatch(s)\n',
      'c.py': `import re\nre.search('${pattern}', s)\n`,
      'P.java': `import java.util.regex.*;\npublic class P { public static final Pattern ID = Pattern.compile("${pattern}"); }`,
    });
    const { run, write } = repository(filesWith('[a-z]+'));
    write(filesWith('[a-z]+[0-9]*'));
    const { changes } = JSON.parse(run('diff', '--format', 'json').stdout);
    assert.deepEqual(
      changes.map(({ after, call, comparison }) => [after.path, call, comparison.alsoAccepts[0], comparison.notes[0]]),
      [
        ['P.java', 'fullmatch', 'a1', 'This is for matches, which code that is out of view may call.'],
        ['a.py', 'fullmatch', 'a1', 'This is for fullmatch.'],
        ['c.py', 'search', undefined, changes[2].comparison.notes.find((note) => note.startsWith('But in '))],
      ],
    );
  });

  it('follows an alias that now leads elsewhere, and refuses a merge conflict', () => {
    const aliasTo = (file) => ({ 'tsconfig.json': `{ "compilerOptions": { "paths": { "@p": ["./${file}"] } } }` });
    const { run, write, commit, git } = repository({
      ...aliasTo('one.ts'),
      'one.ts': "export const P = 'a';",
      'two.ts': "export const P = 'b';",
      'use.ts': "import { P } from '@p';\nnew RegExp(P);",
    });
    write(aliasTo('two.ts'));
    assert.match(run('diff').stdout, /^use\.ts:2 changed through its part at two\.ts:1/);
    git('checkout', '--quiet', '-b', 'topic');
    commit({ 'one.ts': '/x/' });
    git('checkout', '--quiet', 'main');
    commit({ 'one.ts': '/y/' });
    assert.throws(() => git('merge', 'topic'));
    assert.match(run('diff').stderr, /one\.ts: not compared: it has a merge conflict/);
  });

  it("keeps users' text from becoming markup, a mention or a terminal's command", () => {
    const { run, write } = repository({ '`a`_b_.js': 'use(/^(x)$/);' });
    write({ '`a`_b_.js': "use(RegExp('^(?:x|<img>|@all|\\x1b|```\\n# h)()$'));" });
    assert(!run('diff').stdout.includes('\x1b'));
    const html = marked(run('diff', '--format', 'markdown').stdout);
    assert.match(html, /<code>`a`_b_\.js:1<\/code>/);
    assert.doesNotMatch(html.replace(/<code[^>]*>[^]*?<\/code>/g, ''), /img|@all|<h1|`/);
  });

  it('exits with 2 and the cause where it cannot compare', () => {
    const { run, write } = repository({ 'a.js': '/a/' });
    write({ 'a.js': Buffer.from('fffe0000', 'hex') });
    for (const [{ status, stderr }, cause] of [
      [project({}).run('diff'), /is not in a git repository/],
      [run('diff', 'nowhere'), /There is no revision "nowhere"/],
      [run('diff', 'main', 'HEAD'), /takes one revision/],
      [run('diff', '--', 'b.js'), /b\.js: no such file or folder/],
      [run('diff'), /a\.js: the file is in UTF-32/],
    ]) {
      assert.equal(status, 2);
      assert.match(stderr, cause);
    }
  });
});
