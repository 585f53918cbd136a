import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { eventually, open, rulesOf, writeFile } from './documents';

describe('a regex that another file imports', () => {
  it('is renamed in both, and a change on disk refreshes the importer', async () => {
    const reader = "import { DATE } from './dates.js';\nexport const yearOf = (s) => DATE.exec(s).groups.year;";
    const uri = await writeFile('year-of.js', reader);
    const { position, ask } = await open('export const DATE = /(?<‸year>\\d{4})/;', 'dates.js');
    const edit = await eventually(() => ask('DocumentRenameProvider', position, 'y'));
    assert(await vscode.workspace.applyEdit(edit));
    assert.equal((await vscode.workspace.openTextDocument(uri)).getText(), reader.replace('.year', '.y'));

    const { document } = await open("import { W } from './words.js';\nexport const has = (s) => W.test(s);", 'has.js');
    await writeFile('words.js', 'export const W = /\\w+/g;');
    await eventually(() => assert.deepEqual(rulesOf(document.uri), ['stateful-regex']));
    await vscode.workspace.saveAll();
  });
});
