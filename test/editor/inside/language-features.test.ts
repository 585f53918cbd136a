import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { eventually, findingsOf, open, rulesOf } from './documents';

describe('language features', () => {
  for (const language of ['javascript', 'javascriptreact', 'typescript', 'typescriptreact'])
    it(`explain and check a regex in an untitled ${language} buffer`, async () => {
      const { document, hover } = await open('export const r = /^(‸\\d+)+$/;', language);
      await eventually(async () => assert((await hover()).some(({ value }) => value.includes('one or more digits'))));
      await eventually(() => assert.deepEqual(rulesOf(document.uri), ['nested-quantifier']));
    });

  it('trust only the link to the tester', async () => {
    const { hover } = await open('x = /‸a[b](command:c)/;');
    const trusted = await eventually(async () => {
      const contents = await hover();
      assert(contents.some(({ value }) => value.includes('command:c')));
      return contents.filter(({ isTrusted }) => isTrusted);
    });
    assert.deepEqual(
      trusted.map(({ value }) => value.split('?')[0]),
      ['[Open in the tester](command:regexwright.openTester'],
    );
  });

  it('apply a quick fix', async () => {
    const { document, actions } = await open('export const isValidZip = (s) => /‸\\d{5}/.test(s);', 'zip.js');
    await eventually(() => assert.deepEqual(rulesOf(document.uri), ['unanchored-validator']));
    await vscode.workspace.applyEdit((await actions('quickfix')).find(({ isPreferred }) => isPreferred).edit);
    assert.equal(document.getText(), 'export const isValidZip = (s) => /^\\d{5}$/.test(s);');
    await eventually(() => assert.deepEqual(rulesOf(document.uri), []));
  });

  it('name groups as one step to undo', async () => {
    const before = 'const m = /(\\w)\\1/.exec(s), letter = m[1];';
    const { document, actions } = await open(before.replace('(', '‸('), 'groups.js');
    const [action] = await actions('refactor.rewrite.regex.nameGroups');
    assert.notEqual(action.edit.get(document.uri).length, 0);
    await vscode.workspace.applyEdit(action.edit);
    assert.equal(document.getText(), 'const m = /(?<letter>\\w)\\k<letter>/.exec(s), letter = m.groups.letter;');
    await vscode.commands.executeCommand('undo');
    await eventually(() => assert.equal(document.getText(), before));
  });

  it('link a group to its uses', async () => {
    // In an attribute, no answer can be TypeScript's.
    const { document, position, ask } = await open('<input pattern="(?<quote>[xy])a\\k<qu‸ote>">', 'group.html');
    const [group, use] = [document.getText().indexOf('quote'), document.getText().lastIndexOf('quote')];
    const offsetsFrom = async (provider) =>
      (await ask(provider, position)).map(({ range }) => document.offsetAt(range.start));
    await eventually(async () => assert.deepEqual(await offsetsFrom('DefinitionProvider'), [group]));
    assert.deepEqual(await offsetsFrom('ReferenceProvider'), [group, use]);
    await eventually(async () => assert.deepEqual(await offsetsFrom('DocumentHighlights'), [group, use]));
  });

  it('show a link to the tester above a regex, where the setting asks for it', async () => {
    const { ask } = await open('x = /a/;', 'lens.js');
    const settings = vscode.workspace.getConfiguration('regexwright');
    const titles = async () => (await ask('CodeLensProvider')).map(({ command }) => command.title);
    assert.deepEqual(await titles(), []);
    await settings.update('codeLens', true, true);
    await eventually(async () => assert.deepEqual(await titles(), ['Test regex']));
    await settings.update('codeLens', undefined, true);
  });

  const assertSources = (document, expected) =>
    eventually(() => {
      const sources = vscode.languages.getDiagnostics(document.uri).map(({ source }) => source);
      assert.deepEqual(sources.sort(), expected);
    });

  it('mark an invalid literal once, whether or not TypeScript is validating', async () => {
    const { document } = await open('export const a = /(a/, b = RegExp("(b");', 'invalid.ts');
    const settings = vscode.workspace.getConfiguration('typescript');
    await assertSources(document, ['regexwright', 'ts']);
    await settings.update('validate.enable', false, true);
    await assertSources(document, ['regexwright', 'regexwright']);
    await settings.update('validate.enable', undefined, true);
    await assertSources(document, ['regexwright', 'ts']);
  });

  it('mark an invalid literal that TypeScript was told to pass over', async () => {
    const { document } = await open('// @ts-ignore\nexport const a = /(a/;\nexport const b = /(b/;', 'ignored.ts');
    await assertSources(document, ['regexwright', 'ts']);
    assert.equal(findingsOf(document.uri)[0].range.start.line, 1);
  });

  it('take rule levels from the settings', async () => {
    const { document } = await open('x = /\\p{L}/;');
    const settings = vscode.workspace.getConfiguration('regexwright');
    await eventually(() => assert.equal(findingsOf(document.uri)[0].severity, vscode.DiagnosticSeverity.Warning));
    await settings.update('rules', { 'missing-unicode-flag': 'error' }, true);
    await eventually(() => assert.equal(findingsOf(document.uri)[0].severity, vscode.DiagnosticSeverity.Error));
    await settings.update('level.missing-unicode-flag', 'hint', true);
    await eventually(() => assert.equal(findingsOf(document.uri)[0].severity, vscode.DiagnosticSeverity.Hint));
    for (const name of ['rules', 'level.missing-unicode-flag']) await settings.update(name, undefined, true);
  });
});
