import assert from 'node:assert/strict';
import fs from 'node:fs';
import { marked } from 'marked';
import manifest from '../package.json';

describe("the extension's page", () => {
  const page = fs.readFileSync('media/extension-page.md', 'utf8');

  it('has no picture or link, since VS Code allows only those on the web there', () => {
    assert.doesNotMatch(marked.parse(page), /<(?:a|img)\b/);
  });

  it('names every command', () => {
    for (const { category, title } of manifest.contributes.commands)
      assert.ok(page.includes(`${category}: ${title}`), title);
  });
});
