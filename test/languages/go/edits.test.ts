import assert from 'node:assert/strict';
import { PATTERNS } from '../../../src/library/catalog';
import { fittedPatterns } from '../../../src/service/fitted-patterns';
import { renamableAt } from '../../../src/service/support/registry';
import { regexAt } from '../../../src/service/tester-link';
import { planInsertion } from '../../../src/service/tester/plan-insertion';
import { planWrite } from '../../../src/service/tester/plan-write';
import { EMPTY_STATE } from '../../../src/tester/state';
import { afterMessage } from '../../../src/tester/transitions';
import '../../support/fixtures';
import { go, inFunction, packageOf, program } from './programs';

/** The edited file, or the reason why it stays as it is. */
function refactored(id, text) {
  const { file, service, after } = packageOf({ 'a.go': text });
  const [{ result } = {}] = service.refactoringsOf(file.sites[0], file, (each) => each.id === id);
  return result && (result.declined ?? after(result.edits));
}

describe('Go: naming and renaming groups', () => {
  it('names groups after their variables, in templates too', () => {
    const code = (pattern, template) =>
      inFunction(
        `re, err := regexp.Compile("${pattern}")\n\tm := re.FindStringSubmatch(s)\n\tyear, month := m[1], m[2]\n\tre.ReplaceAllString(s, "${template}")`,
      );
    assert.equal(
      refactored('nameGroups', code(go`(\\d{4})-(\\d\\d)`, '$2/${1}x')),
      code(go`(?P<year>\\d{4})-(?P<month>\\d\\d)`, '${month}/${year}x'),
    );
  });

  it('declines where the code lists the names', () =>
    assert.match(refactored('nameGroups', inFunction('regexp.MustCompile("(a)").SubexpNames()')), /SubexpNames/));

  const named = (name) => program(`var re = regexp.MustCompile("(?P<${name}>a)")`);
  it('renames a group with SubexpIndex and its templates', () => {
    const uses = (name, template) => `func f() { re.SubexpIndex("${name}"); re.ReplaceAllString(s, "${template}") }`;
    const { file, offset, after } = packageOf({ 'a.go': named('o‸ld') + uses('old', '$old $older') });
    assert.equal(after(renamableAt(file, offset).renameTo('now').edits), named('now') + uses('now', '${now} $older'));
  });

  it('warns of another file of the package that uses the regex', () => {
    const { file, offset } = packageOf({
      'a.go': named('o‸ld'),
      'b.go': 'package main\nvar n = re.SubexpIndex("old")',
    });
    assert.match(renamableAt(file, offset).renameTo('now').note, /b\.go/);
  });
});

describe('Go: Simplify', () => {
  for (const [before, after] of [
    [go`´[0-9]{1,}´`, go`´\d+´`],
    [go`"[0-9]{1,}\""`, go`"\\d+\""`],
    [go`fmt.Sprintf(´[0-9]%%[0-9]´)`, go`fmt.Sprintf(´\d%%\d´)`],
  ])
    it(`keeps the form of ${before}`, () => {
      const code = (pattern) => inFunction(`regexp.MustCompile(${pattern}).FindString(s)`);
      assert.equal(refactored('simplify', code(before)), code(after));
    });

  it('keeps a group that another regex builds on', () =>
    assert.equal(
      refactored(
        'simplify',
        inFunction('a := regexp.MustCompile("(?:ab|cd)")\n\ta.FindString(s)\n\tregexp.MustCompile("^" + a.String())'),
      ),
      undefined,
    ));
});

describe('Go: splitting, as gofmt lays it out', () => {
  const PARTS = [
    '^(?P<scheme>https?)',
    '://(?P<host>[a-z0-9.-]+)',
    '(?::(?P<port>[0-9]{1,5}))?',
    '(?P<path>/[^?#]*)?$',
  ];
  const withoutComments = (text) => text.replace(/(?<! ) \/\/ [^\r\n]*/g, '');
  for (const [before, joiner, after, lineBreak] of [
    ['regexp.MustCompile(', ' +', ')', '\n'],
    ['regexp.MustCompile(', ' +', ')', '\r\n'],
    ['ok, _ := regexp.MatchString(', '+', ', s)', '\n'],
    ['_ = s != "" && regexp.MustCompile(', '+', ').MatchString(s)', '\n'],
  ])
    it(`splits ${before}…${after} with ${JSON.stringify(lineBreak)}`, () => {
      const code = (between) => inFunction(`${before}\`${PARTS.join(between)}\`${after}`).replaceAll('\n', lineBreak);
      assert.equal(withoutComments(refactored('split', code(''))), code(`\`${joiner}\n\t\t\``));
    });
});

describe('Go: Insert Pattern', () => {
  const ZIP = go`^\d{5}(?:-\d{4})?$`;
  const inserted = (text, name = 'zip') => {
    const { file, selection, after } = packageOf({ 'a.go': text });
    const choices = fittedPatterns(
      PATTERNS.find((each) => each.name === name),
      file,
      selection,
    );
    return typeof choices === 'string' ? choices : after(choices[0].edits);
  };
  for (const [before, after] of [
    [' // import "a/b"', ' // import "a/b"\n\nimport "regexp"'],
    ['\nimport "fmt"', '\nimport (\n\t"fmt"\n\t"regexp"\n)'],
    ['\nimport "a.test/b"', '\nimport (\n\t"regexp"\n\n\t"a.test/b"\n)'],
    ['\nimport (\n\t"fmt" // prints\n\t"time"\n)', '\nimport (\n\t"fmt" // prints\n\t"regexp"\n\t"time"\n)'],
    ['\nimport (\n\t"a.test/b"\n)', '\nimport (\n\t"regexp"\n\n\t"a.test/b"\n)'],
    ['\n// #include <a.h>\nimport "C"', '\n\nimport "regexp"\n// #include <a.h>\nimport "C"'],
    ['\nimport regexp "github.com/wasilibs/go-re2"', '\nimport regexp "github.com/wasilibs/go-re2"'],
  ])
    it(`imports the package after ${JSON.stringify(before)}`, () =>
      assert.equal(
        inserted(`package a${before}\n\nvar r = ‸\n`),
        `package a${after}\n\nvar r = regexp.MustCompile(\`${ZIP}\`)\n`,
      ));

  const call = (argument) => program(`var r = regexp.MustCompile(${argument})`);
  it('writes a raw string in a call, and keeps the kind of one that is there', () => {
    assert.equal(inserted(call('‸')), call(`\`${ZIP}\``));
    assert.equal(inserted(call('"‸"')), call(JSON.stringify(ZIP)));
  });

  it('refuses a place outside any declaration, and a pattern that Go cannot say', () => {
    assert.match(inserted(program('‸')), /cannot stand/);
    assert.match(inserted(call('‸'), 'password'), /no lookarounds/);
  });
});

describe("Go: the tester's edits", () => {
  const call = (argument) => program(`var r = regexp.MustCompile(${argument})`);
  const draft = (pattern, letters = '') => ({ pattern, flags: { dialect: 'go', letters } });
  const applied = (argument, change) => {
    const { file, offset, service, after } = packageOf({ 'a.go': call(argument) });
    const regex = regexAt(file, offset);
    const request = { origin: regex.origin, change };
    const plan = planWrite(file, request, service);
    return { regex, request, plan, text: plan.refused ?? after(plan.edits) };
  };
  for (const [before, change, after] of [
    ['"‸a"', draft(go`\d"`), go`"\\d\""`],
    ['`‸a`', draft('a`'), go`´a\x60´`],
    ['`‸a`', draft('a', 'i'), '`(?i)a`'],
    ['`‸(?s)a`', draft('(?s)b', 'is'), '`(?si)b`'],
    ['fmt.Sprintf("‸a")', draft('a%'), 'fmt.Sprintf("a%%")'],
  ])
    it(`applies ${after}`, () => assert.equal(applied(before, change).text, call(after)));

  it('turns a toggle off once the pattern has its flag', () => {
    const change = draft('a', 'i');
    const { regex, request, plan } = applied('`‸a`', change);
    const state = { ...EMPTY_STATE, ...change, origin: regex.origin };
    const { pattern, flags } = afterMessage(state, { type: 'written', request, origin: plan.origin, message: '' });
    assert.deepEqual({ pattern, flags }, draft('(?i)a'));
  });

  it('does not turn a call into CompilePOSIX', () =>
    assert.match(applied('`‸a`', draft('a', 'P')).text, /another call/));

  it('inserts a quoted backquote into a raw string', () => {
    const { file, selection, after } = packageOf({ 'a.go': call('`‸`') });
    assert.equal(after(planInsertion(file, selection, draft(go`\Qa´\E`, 'i')).edits), call(go`´(?i)\Qa\E\x60\Q\E´`));
  });
});
