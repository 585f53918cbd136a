import assert from 'node:assert/strict';
import { URI } from 'vscode-uri';
import { project } from '../support/command-line';
import { useClient } from '../support/language-client';

describe('fixes in reports', () => {
  const client = useClient();
  const TEXT = [
    "import { WORD } from './word';",
    "const face = '😀', slow = /^(?:a+)+$/, letters = /[A-z]/;",
    'export const hasWord = (s) => WORD.test(s);',
    'export const trimmed = (s) => s.replace(/\\s+$/, "");',
  ].join('\r\n');
  const files = project({
    'package.json': '{}',
    'a.js': `\ufeff${TEXT}`,
    'word.js': '\r\nexport const WORD = /\\w+/g;',
  });
  const uriOf = (name = 'a.js') => URI.file(files.pathOf(name)).toString();
  const positionOf = ({ line, column }) => ({ line: line - 1, character: column - 1 });
  let findings;
  before(() => ([{ findings }] = files.check('a.js', '--fixes-from', 'hint').files));

  it("are the editor's quick fixes, also in another file", async () => {
    const document = client.open(TEXT, 'javascript', uriOf());
    for (const { range, rule, fixes } of findings) {
      const start = positionOf(range.start);
      const actions = await document.ask('codeAction', {
        range: { start, end: start },
        context: { diagnostics: [], only: ['quickfix'] },
      });
      const offered = actions.filter(
        ({ title, edit, diagnostics }) => edit && diagnostics[0].code === rule && !title.startsWith('Disable'),
      );
      const reported = fixes.map(({ title, edits }) => {
        const changes = {};
        for (const { path, range, text } of edits)
          (changes[uriOf(path)] ??= []).push({
            range: { start: positionOf(range.start), end: positionOf(range.end) },
            newText: text,
          });
        return [title, changes];
      });
      assert.deepEqual(
        reported,
        offered.map(({ title, edit }) => [title, edit.changes]),
      );
    }
    assert.deepEqual(
      findings.map(({ fixes: [best] }) => [best.keepsBehaviour, best.edits[0].path]),
      [
        [true, undefined],
        [false, undefined],
        [false, 'word.js'],
        [true, undefined],
      ],
    );
  });

  it('are not worked out for a hint, unless that is asked for', () => {
    const [{ findings: usual }] = files.check('a.js').files;
    assert.deepEqual(usual.map(({ severity, fixes }) => [severity, fixes !== undefined]).slice(2), [
      ['warning', true],
      ['hint', false],
    ]);
  });

  it('can be turned off', () => {
    assert.doesNotMatch(files.check('a.js', '--fixes-from', 'none').stdout, /"fixes"/);
  });

  it('are the same in SARIF, which leaves out the hint', () => {
    const { results } = JSON.parse(files.run('check', 'a.js', '--format', 'sarif').stdout).runs[0];
    const asInJson = ({ description, properties, artifactChanges }) => ({
      title: description.text,
      ...properties,
      edits: artifactChanges.flatMap(({ artifactLocation: { uri }, replacements }) =>
        replacements.map(({ deletedRegion: { startLine, startColumn, endLine, endColumn }, insertedContent }) => ({
          ...(uri !== 'a.js' && { path: uri }),
          range: { start: { line: startLine, column: startColumn }, end: { line: endLine, column: endColumn } },
          ...insertedContent,
        })),
      ),
    });
    assert.deepEqual(
      results.map(({ fixes }) => fixes.map(asInJson)),
      findings.slice(0, -1).map(({ fixes }) => fixes),
    );
  });
});
