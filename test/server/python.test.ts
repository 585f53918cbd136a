import assert from 'node:assert/strict';
import { useClient } from '../support/language-client';

describe('the server, on Python', () => {
  const client = useClient();

  it('answers what comes while the parser loads, in order', async () => {
    const document = client.open('import re\nre.compile(r"‸\\d")', 'python');
    const first = document.hover();
    const { position } = document;
    void document.change({ range: { start: position, end: position }, text: '\\s' });
    const second = document.hover();
    assert.match(await first, /digit/);
    assert.match(await second, /space/);
  });

  it('shows a hole as an f-string has it', async () => {
    const hover = await client.open('import re\ndef f(name): re.compile(rf"‸a-{name}")', 'python').hover();
    assert.match(hover, /a-\{name\}/);
    assert.doesNotMatch(hover, /\$\\?\{/);
  });

  it('finds and fixes in a cell of a notebook', async () => {
    const cell = client.open('!ls (\nre.compile(r"^(?:‸a+)+$")', 'python', 'vscode-notebook-cell:/a.ipynb#W0');
    await cell.diagnostics((all) => all.some(({ code }) => code === 'nested-quantifier'));
    const [fix] = await cell.actions(['quickfix']);
    assert.equal(cell.after(fix.edit), '!ls (\nre.compile(r"^a+$")');
  });

  it("lists a group's mentions", async () => {
    const code = 'R = re.compile(r"(?P<‸n>a)(?P=n)")\nR.match(s)["n"]\nR.sub(r"\\g<n>\\1", s)';
    const document = client.open(code, 'python');
    const places = await document.ask('references', { context: { includeDeclaration: true } });
    assert.deepEqual(
      places.map(({ range }) => document.textIn(range)),
      ['n', 'n', 'n', 'n', '\\1'],
    );
  });

  it('completes an escape that is typed just before the closing quote', async () => {
    for (const [string, completed] of [
      ['r"a\\‸"', '\\d'],
      ["rb'''a\\‸'''", '\\d'],
      ['"a\\\\‸"', '\\\\d'],
      ['"a\\‸"', undefined],
      ['"a\\‸d"', undefined],
    ]) {
      const document = client.open(`import re\nre.search(${string}, text)\nprint("done")`, 'python');
      const edit = (await document.ask('completion'))?.[0].textEdit;
      assert.equal(edit?.newText, completed, string);
      if (edit) assert.equal(`${document.textIn(edit.range)}d`, completed);
    }
  });

  it('leaves the rest of the code to other providers', async () => {
    for (const code of [
      'def f‸oo(): re.compile("a")',
      're.ma‸tch("(a)", text)',
      're.comp‸ile("(a)")',
      'import r‸e',
      're.match("(a)", te‸xt)',
    ]) {
      const document = client.open(code, 'python');
      for (const request of ['hover', 'prepareRename', 'definition', 'documentHighlight', 'completion'])
        assert.equal(await document.ask(request), null, `${request} in ${code}`);
    }
  });
});
