import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { PATTERNS } from '../../../src/library/catalog';
import { IDIOMS } from '../../../src/library/idioms';
import { literalOf, mainForm } from '../../../src/library/pattern';
import { eventually, open } from './documents';

/** In plain text, where no language server works through each result. */
const emptyText = () => open('', 'plaintext');

async function expanded({ document, editor }, name, langId = 'javascript') {
  await editor.edit((edit) => edit.delete(new vscode.Range(0, 0, document.lineCount, 0)));
  await vscode.commands.executeCommand('editor.action.insertSnippet', { langId, name });
  await eventually(() => assert.notEqual(document.getText(), ''));
  await vscode.commands.executeCommand('leaveSnippet');
  return document.getText();
}

describe('snippets', () => {
  it('expand to exactly the tested literals', async () => {
    const opened = await emptyText();
    for (const pattern of PATTERNS) assert.equal(await expanded(opened, pattern.title), literalOf(mainForm(pattern)));
  });

  it('of idioms expand to code that works', async () => {
    const opened = await emptyText();
    const code = {};
    for (const { name, title, body } of IDIOMS) if (body.length > 0) code[name] = await expanded(opened, title);
    const run = (program) => new Function('text', program)('a=b c');
    assert.deepEqual(run(`const all = []; ${code['match-all'].replace(/\}$/, 'all.push(word); }')} return all;`), [
      'a',
      'b',
      'c',
    ]);
    assert.deepEqual(run(`${code.groups} return [key, value];`), ['a', 'b']);
    assert.equal(run(`return ${code.replace};`), 'A=B C');
    const special = '\\^$.*+?()[]{}|/-';
    assert.match(special, new RegExp(`^${run(`${code.escape} return escapeRegExp;`)(special)}$`, 'u'));
  });

  it('of idioms pass the checks of TypeScript', async () => {
    const opened = await emptyText();
    const code = [];
    for (const { title } of IDIOMS) code.push(await expanded(opened, title, 'typescript'));
    const { document } = await open(
      `export declare const text: string;\n${code.join(';\n')}\nexport const last: string = 1;`,
      'idioms.ts',
    );
    const problems = () =>
      vscode.languages.getDiagnostics(document.uri).filter(({ severity }) => severity < vscode.DiagnosticSeverity.Hint);
    // Only the last line, which shows that TypeScript has spoken.
    await eventually(() =>
      assert.deepEqual(
        problems().map(({ range }) => range.start.line),
        [document.lineCount - 1],
      ),
    );
  });
});
