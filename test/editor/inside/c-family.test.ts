import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { eventually, open, rulesOf } from './documents';

const FILES = {
  'code.go': (pattern) => `package main\n\nimport "regexp"\n\nvar code = regexp.MustCompile(\`${pattern}\`)\n`,
  'Code.java': (pattern) => `class Code {\n  private static final Pattern CODE = Pattern.compile("${pattern}");\n}\n`,
  'code.php': (pattern) => `<?php\n$found = preg_match('~${pattern}~', $text);\n`,
};

describe('Go, Java and PHP', () => {
  for (const [name, code] of Object.entries(FILES))
    it(`have hovers, fixes and renaming in ${name}`, async () => {
      const { document, position, hover, actions, ask } = await open(code('^(?<word>[‸A-z]+)-'), name);
      await eventually(() => assert.deepEqual(rulesOf(document.uri), ['suspicious-class']));
      assert((await hover()).some(({ value }) => value.includes('Open in the tester')));
      const offered = await actions('quickfix');
      const best = offered.find(({ isPreferred }) => isPreferred);
      assert(best, `None is preferred among ${JSON.stringify(offered.map(({ title }) => title))}.`);
      await vscode.workspace.applyEdit(best.edit);
      await vscode.workspace.applyEdit(await ask('DocumentRenameProvider', position.translate(0, -4), 'letters'));
      assert.equal(document.getText(), code('^(?<letters>[A-Za-z]+)-'));
    });
});
