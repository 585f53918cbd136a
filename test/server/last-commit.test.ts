import assert from 'node:assert/strict';
import { pathToFileURL } from 'node:url';
import { project } from '../support/command-line';
import { useClient } from '../support/language-client';
import { repository } from '../support/repository';

describe('the hover of a regex that differs from the last commit', () => {
  const client = useClient();
  const open = ({ pathOf }, name, code, language = 'javascript') =>
    client.open(code, language, pathToFileURL(pathOf(name)).href);
  const lineOf = async (document) => /\*\*Since the last commit:\*\* (.*?)\s*$/m.exec(await document.hover())?.[1];

  it('says how, on its first screen, until the change is committed', async () => {
    const repo = repository({ 'a.js': 'const ZIP = /^\\d{5}$/;\r\nconst B = /b/;\r\n' });
    const code = 'const B = /b/;\nconst ZIP = /^\\d{4}$/;\n';
    const document = open(repo, 'a.js', code.replace('^', '‸^'));
    assert.equal(await lineOf(document), 'now also accepts `1234`; no longer accepts `12345`');
    assert.match((await document.hover()).split('\n---\n')[0], /Since the last commit/);
    assert.equal((await document.ask('hover', { position: { line: 0, character: 11 } })).isChanged, undefined);
    assert.doesNotMatch((await document.ask('hover', { isUntrusted: true })).contents.value, /last commit/);

    const { connection } = client;
    const { origin } = await connection.sendRequest('regexwright/regexAt', document);
    assert.deepEqual(await connection.sendRequest('regexwright/committedRegex', origin), {
      pattern: '^\\d{5}$',
      flags: '',
    });
    repo.commit({ 'a.js': code });
    assert.equal(await lineOf(document), undefined);
  });

  const CASES = [
    ['/^[0-9]+$/', '/‸^\\d+$/', 'the same matches and groups'],
    ['/^(a+)+$/', '/‸^a+$/', 'accepts the same texts; matches or groups differ; the worst case was exponential'],
    ['/(a/', '/‸(a)/', 'it is now valid'],
    ['/abc/', '/‸abd/', 'now also accepts `abd`; no longer accepts `abc`'],
    ['RegExp(`^${a}`)', 'RegExp(`‸^${b}`)', 'changed, but cannot tell how'],
    ['1', '/‸a+/', undefined],
  ];
  for (const [before, after, line] of CASES)
    it(`${before} to ${after}`, async () => {
      const repo = repository({ 'a.js': `use(${before});` });
      assert.equal(await lineOf(open(repo, 'a.js', `use(${after});`)), line);
    });

  it('sees a part that changed in another file, also from a third', async () => {
    const main = "import { PART } from './part.js';\nexport const RE = new RegExp(`‸^${PART}$`);";
    const repo = repository({ 'part.js': "export const PART = 'a';", 'main.js': main.replace('‸', '') });
    repo.write({ 'part.js': "export const PART = 'a?';" });
    assert.equal(await lineOf(open(repo, 'main.js', main)), 'now also accepts `""`');
    const user = open(repo, 'user.js', "import { RE } from './main.js';\nR‸E.test(s);");
    assert.equal(await lineOf(user), 'now also accepts `""`');
  });

  it("compares Python's under its call", async () => {
    const repo = repository({ 'a.py': "import re\nre.match('a', s)\n" });
    const document = open(repo, 'a.py', "import re\nre.fullmatch('‸a', s)\n", 'python');
    assert.equal(await lineOf(document), 'no longer accepts `aa`');
  });

  it('is the usual one outside a repository', async () => {
    const hover = await open(project({ 'a.js': '/b/' }), 'a.js', '/‸a+/').hover();
    assert.match(hover, /Worst case/);
    assert.doesNotMatch(hover, /last commit/);
  });
});
