import assert from 'node:assert/strict';
import { tabStopsOf } from '../../src/text/linked-edits';
import { applyEdits } from '../../src/text/span';
import { useClient } from '../support/language-client';

describe('the light bulb', () => {
  const client = useClient({
    capabilities: {
      textDocument: {
        codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: [] } }, dataSupport: true },
      },
    },
  });
  const CODE = "const r = /‸(\\w)=(\\w)\\1/, [, key, value] = r.exec(s); s.replace(r, '$2')";
  const naming = async (only) =>
    (await client.open(CODE).actions(only)).filter(({ title }) => title.startsWith('Name the capture groups'));

  it('lists naming once, under the kind that was asked for', async () => {
    for (const [only, kind] of [
      [undefined, 'refactor.rewrite.regex.nameGroups'],
      [['refactor'], 'refactor.rewrite.regex.nameGroups'],
      [['quickfix'], 'quickfix'],
    ]) {
      const actions = await naming(only);
      assert.deepEqual(
        actions.map((action) => action.kind),
        [kind],
      );
      assert(actions[0].edit && actions[0].data.linkedEdits.length > 0);
    }
    assert.equal((await naming())[0].diagnostics[0].code, 'prefer-named-groups');
  });

  it('marks every copy of a new name, and no variable', async () => {
    const [{ data }] = await naming();
    const written = (nameOf) =>
      applyEdits(
        CODE.replace('‸', ''),
        data.linkedEdits.map((edit) => ({
          ...edit,
          text: edit.parts.map((part) => (typeof part === 'string' ? part : nameOf(part))).join(''),
        })),
      );
    assert.equal(
      written(({ stop }) => `n${stop}`),
      "const r = /(?<n1>\\w)=(?<n2>\\w)\\k<n1>/, { n1: key, n2: value } = r.exec(s).groups; s.replace(r, '$<n2>')",
    );
    const text = written(({ name }) => name);
    assert.deepEqual(
      tabStopsOf(data.linkedEdits).map(({ start, end }) => text.slice(start, end)),
      ['key', 'value', 'key', 'key', 'value', 'value'],
    );
  });

  it('offers the tester for every regex, and nowhere else', async () => {
    const testers = async (code, only) =>
      (await client.open(code).actions(only)).filter(({ title }) => title === 'Open in the tester');
    for (const code of ['x = /‸a/', 'x = RegExp("‸(")', 'x = RegExp(`‸a${b}`)']) {
      const [{ command }] = await testers(code);
      assert.deepEqual([command.command, command.arguments[0].position.character], ['regexwright.openTester', 4]);
    }
    assert.deepEqual(await testers('‸x = /a/'), []);
    assert.deepEqual(await testers('x = /‸a/', ['refactor']), []);
  });
});

describe('a fix that is a refactoring too', () => {
  const client = useClient();

  it('is listed once, with its finding and with all that it changes', async () => {
    const actions = await client.open('const letter = /‸\\p{L}/;').actions();
    assert.deepEqual(
      actions
        .filter(({ title }) => title.includes('u flag'))
        .map(({ title, diagnostics }) => [title, diagnostics[0].code]),
      [['Add the u flag (changes behaviour: \\p{…} and \\u{…} take effect)', 'missing-unicode-flag']],
    );
  });
});

describe('the light bulb on a failing example', () => {
  const client = useClient({
    capabilities: {
      textDocument: {
        codeAction: {
          codeActionLiteralSupport: { codeActionKind: { valueSet: [] } },
          disabledSupport: true,
          isPreferredSupport: true,
        },
      },
    },
  });

  it('prefers the best fit', async () => {
    const actions = await client.open('// regex-matches: ‸"a-b"\nx = /^[a-z]+$/;').actions(['quickfix']);
    const preferred = actions.filter(({ isPreferred }) => isPreferred);
    assert.equal(preferred.length, 1);
    assert.match(preferred[0].title, /^Allow "-"/);
  });

  it('says when nothing fits', async () => {
    const actions = await client.open('// regex-matches: ‸"b"\n// regex-rejects: "b"\nx = /a/;').actions(['quickfix']);
    assert.match(actions.find(({ disabled }) => disabled).title, /^No pattern fits: "b" is listed as/);
  });
});
