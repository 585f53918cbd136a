import assert from 'node:assert/strict';
import { PATTERNS } from '../../../src/library/catalog';
import { tryParse } from '../../../src/regex/parse';
import { renamableAt, supportOf } from '../../../src/service/support/registry';
import { exampleEdits, examplesOf } from '../../../src/site/example-comments';
import { applyEdits } from '../../../src/text/span';
import { fixture, sourceOf } from '../../support/fixtures';
import { offered } from '../../support/refactor-checks';
import { findingsIn } from '../../support/rule-checks';

const raw = String.raw;

/** `⟦old→new⟧` marks each change. Every case runs with CRLF too. */
function edits(name, code, apply) {
  it(name, () => {
    for (const lineBreak of code.includes('\n') ? ['\n', '\r\n'] : ['\n']) {
      const side = (which) => code.replace(/⟦([^]*?)→([^]*?)⟧/g, which).replaceAll('\n', lineBreak);
      const { text, file, cursor } = fixture(side('$1'), 'java');
      const outcome = apply(file, { file: file.file, start: cursor, end: cursor });
      assert.equal(outcome.declined ?? applyEdits(text, outcome.edits ?? outcome), side('$2').replace('‸', ''));
    }
  });
}
const refactoring = (wanted) => (file) =>
  offered(supportOf(file).refactors.find(({ id }) => id === wanted))(file.sites[0]);
const inMethod = (body) => `class A {\n  void f(String s) {\n    ${body}\n  }\n}\n`;

describe('edits in Java', () => {
  edits(
    'names groups without underscores, with their reads and replacements',
    inMethod(raw`Matcher m = Pattern.compile("(⟦→?<firstName>⟧\\w+) ").matcher(s);
    if (m.find()) { String first_name = m.group(⟦1→"firstName"⟧); m.replaceAll("⟦$1→${'${firstName}'}⟧"); }`),
    refactoring('nameGroups'),
  );
  edits(
    'leaves the number where a MatchResult is read',
    inMethod(
      raw`Pattern.compile("(⟦→?<key>⟧\\w+)=").matcher(s).replaceAll(r -> { String key = r.group(1); return key; });`,
    ),
    refactoring('nameGroups'),
  );
  edits(
    'renames a group in a text block',
    inMethod(raw`Matcher m = Pattern.compile("""
      (?<⟦‸a→word⟧>\\w+) # "any"
      \\k<⟦a→word⟧>
      """, Pattern.COMMENTS).matcher(s);
    while (m.find()) m.appendReplacement(out, "${'${⟦a→word⟧}'}" + m.start("⟦a→word⟧"));`),
    (file, { start }) => renamableAt(file, start).renameTo('word'),
  );
  edits(
    'leaves the number where a matcher is held as a MatchResult',
    inMethod(raw`MatchResult r = Pattern.compile("(⟦→?<year>⟧\\d{4})-\\d\\d").matcher(s); String year = r.group(1);`),
    refactoring('nameGroups'),
  );
  edits(
    'keeps the comments of a text block in a repair',
    inMethod(raw`Pattern.compile("""
      ^( \\w⟦*→?⟧ # a word
      )*     # and more
      ( a⟦+→⟧   # letters
      )⟦+?→⟧ ;
      """, Pattern.COMMENTS).matcher(s).find();`),
    (file) => findingsIn(file).flatMap(({ fixes }) => fixes())[0],
  );
  edits('simplifies', inMethod(raw`s.matches("⟦[0-9]{1,}→\\d+⟧");`), refactoring('simplify'));

  it('splits into strings with the same text', () => {
    const { text, file } = fixture(
      inMethod(raw`s.matches("^(?<date>\\d{4}-\\d\\d-\\d\\d) \\[(?<level>[A-Z]+)\\] \"(?<message>[^\"]*)\"$");`),
      'java',
    );
    const after = applyEdits(text, refactoring('split')(file).edits);
    assert.match(after, /" \+ +\/\/ date\b.*\n/);
    assert.equal(sourceOf(after, 'java').sites[0].pattern.text, file.sites[0].pattern.text);
  });

  it('writes no escape into a comment that the compiler rejects', () => {
    const { text, file } = fixture(inMethod('s.matches("a");'), 'java');
    const examples = { matches: ['a'], rejects: ['\u{e0001}', raw`C:\users`] };
    const after = sourceOf(applyEdits(text, exampleEdits(file.sites[0], file, examples)), 'java');
    assert.doesNotMatch(after.text, /\\u\{/);
    assert.deepEqual(examplesOf(after.sites[0], after), examples);
  });

  describe('inserting', () => {
    const draft = (file, selection) =>
      supportOf(file).draftEdits(
        tryParse(raw`\d"`, { dialect: 'java', letters: 'i', call: 'search' }),
        file,
        selection,
      );
    const compiled = (name) => raw`${name}.compile("\\d\"", ${name}.CASE_INSENSITIVE)`;
    const text = raw`"(?i)\\d\""`;
    edits(
      'adds the import',
      `package p;⟦→\n\nimport java.util.regex.Pattern;⟧\n\nclass A { Object p = ⟦‸→${compiled('Pattern')}⟧; }`,
      draft,
    );
    edits(
      'spells out the package where Pattern is another class',
      `import jakarta.validation.constraints.Pattern; class A { Object p = ⟦‸→${compiled('java.util.regex.Pattern')}⟧; }`,
      draft,
    );
    edits('writes a string for a constraint', `class A { @Pattern(regexp = ⟦‸→${text}⟧) String s; }`, draft);
    edits('writes a string for a String', `class A { String p = ⟦‸→${text}⟧; }`, draft);
    edits('writes a string for split', inMethod(`s.split(⟦‸→${text}⟧);`), draft);

    it("writes a library's pattern that reads back", () => {
      const { text, file, cursor } = fixture('class A { Object p = ‸; }', 'java');
      const selection = { file: file.file, start: cursor, end: cursor };
      const [choice] = supportOf(file).fittedPatterns(PATTERNS[0], file, selection);
      assert.equal(sourceOf(applyEdits(text, choice.edits), 'java').sites[0].regex.source, choice.preview);
    });
  });
});
