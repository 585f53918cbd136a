import assert from 'node:assert/strict';
import { useClient } from '../support/language-client';

const some = (diagnostics) => diagnostics.length > 0;
const codes = (diagnostics) => diagnostics.map(({ code }) => code);

describe('diagnostics and quick fixes', () => {
  const client = useClient();

  it('mark the guilty part and what it overlaps with, and follow edits', async () => {
    const document = client.open('x = /^(a+)+$/');
    const [{ source, code, range, relatedInformation }] = await document.diagnostics(some);
    assert.deepEqual([source, code, document.textIn(range)], ['regexwright', 'nested-quantifier', '(a+)+']);
    assert.equal(document.textIn(relatedInformation[0].location.range), 'a+');
    await document.change({ text: 'x = /^(a+)$/' });
    assert.deepEqual(await document.diagnostics(), []);
  });

  it('of the cheap rules, and hovers, do not wait for the backtracking analysis', async () => {
    const slow = Array.from({ length: 200 }, (_, index) => `/^x${index}(a+)+$/;`).join('\n');
    const document = client.open(`/‸\\p{L}/;\n${slow}`);
    assert.deepEqual(codes(await document.diagnostics()), ['missing-unicode-flag']);
    assert.match(await document.hover(), /u flag/);
    assert.equal((await document.diagnostics((all) => all.length > 200)).length, 201);
  });

  it('include a bad literal in TypeScript, and tell the client that TypeScript may mark it too', async () => {
    const document = client.open('/a‸)/; RegExp("(")', 'typescript');
    assert.deepEqual(
      (await document.diagnostics()).map(({ code, data }) => [code, data && document.textIn(data.rejectedLiteral)]),
      [
        ['invalid-regex', '/a)/'],
        ['invalid-regex', undefined],
      ],
    );
    assert.equal(document.after((await document.actions())[0].edit), '/a\\)/; RegExp("(")');
  });

  it('are not repeated for a copy of a file, which is still explained', async () => {
    const countIn = async (scheme) => {
      const document = client.open('/‸[A-z]/', 'javascript', `${scheme}:/nowhere/a.js`);
      assert.match(await document.hover(), /character/);
      return (await client.diagnosticsOf(document.uri, () => true)).length;
    };
    for (const scheme of ['file', 'untitled', 'vscode-notebook-cell', 'vscode-remote', 'vscode-vfs'])
      assert.equal(await countIn(scheme), 1, scheme);
    for (const scheme of ['git', 'fugitive', 'chat-editing-text-model', 'vscode-bulkeditpreview', 'never-heard-of'])
      assert.equal(await countIn(scheme), 0, scheme);
  });

  it('are whole for each of two requests at one place, as the lightbulb and a key press make', async () => {
    const document = client.open('const x = ‸/^(?:twice+)+(?:e+)+$/');
    for (const kind of ['quickfix', 'source.fixAll']) {
      const [first, second] = await Promise.all([document.actions([kind]), document.actions([kind])]);
      assert.deepEqual(first, second);
      assert(first.some(({ title }) => /^Rewrite as|^Apply all/.test(title)));
    }
  });

  it('come from any position in the regex, the repair first', async () => {
    const document = client.open('x = ‸/^(?:a+)+$/');
    const actions = await document.actions(['quickfix']);
    assert.deepEqual(
      actions.map(({ title }) => title),
      ['Rewrite as a+', 'Try this input in the tester', 'Disable nested-quantifier for this line'],
    );
    assert.deepEqual([actions[0].isPreferred, codes(actions[0].diagnostics)], [true, ['nested-quantifier']]);
    assert.equal(document.after(actions[0].edit), 'x = /^a+$/');
    assert.equal(actions[1].command.arguments[0].text, `${'a'.repeat(30)}!`);
  });

  it('give the reason for a refactoring that is not safe', async () => {
    const [action] = await client
      .open('s.replace(/‸(a)/, (...all) => all.length)')
      .actions(['refactor.rewrite.regex.nameGroups']);
    assert.match(action.disabled.reason, /callbacks/);
  });

  it('follow the settings, and name a mistake in them', async () => {
    const document = client.open('/\\p{L}/');
    assert.equal((await document.diagnostics())[0].severity, 2);
    await client.configure({ rules: { 'missing-unicode-flag': 'error', typo: 'off' } });
    await document.diagnostics(([{ severity }]) => severity === 1);
    assert.deepEqual(client.messages, ['Regexwright settings: There is no rule named "typo".']);
  });
});
