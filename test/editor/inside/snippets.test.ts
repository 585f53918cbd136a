import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { PATTERNS } from '../../../src/library/catalog';
import { literalOf } from '../../../src/library/pattern';
import { eventually, open } from './documents';

describe('snippets', () => {
  it('expand to exactly the tested literals', async () => {
    const { document, editor } = await open('', 'typescript');
    for (const pattern of PATTERNS) {
      await vscode.commands.executeCommand('editor.action.insertSnippet', {
        langId: 'typescript',
        name: pattern.title,
      });
      await eventually(() => assert.equal(document.getText(), literalOf(pattern)));
      await vscode.commands.executeCommand('leaveSnippet');
      await editor.edit((edit) => edit.delete(new vscode.Range(0, 0, document.lineCount, 0)));
    }
  });
});
