import assert from 'node:assert/strict';
import { PATTERNS } from '../../../src/library/catalog';
import { fittedPatterns } from '../../../src/service/fitted-patterns';
import { renamableAt, supportOf } from '../../../src/service/support/registry';
import { originOf } from '../../../src/service/tester-link';
import { planInsertion } from '../../../src/service/tester/plan-insertion';
import { planWrite } from '../../../src/service/tester/plan-write';
import { applyEdits } from '../../../src/text/span';
import { fixture } from '../../support/fixtures';
import { projectOf } from '../../support/projects';

const raw = String.raw;
const TAG = '<?php\n';

function checks(apply) {
  const outcomeOf = (code) => {
    const { text, file, cursor } = fixture(TAG + code, 'php');
    const outcome = apply(file, { file: file.file, start: cursor, end: cursor });
    return outcome.edits ? applyEdits(text, outcome.edits).slice(TAG.length) : (outcome.declined ?? outcome.refused);
  };
  return {
    /** In the code, `⟦old→new⟧` marks each change. */
    rewrites(code) {
      const side = (which) => code.replace(/⟦([^]*?)→([^]*?)⟧/g, which);
      it(`rewrites ${code}`, () => assert.equal(outcomeOf(side('$1')), side('$2').replace('‸', '')));
    },
    declines: (code, reason) => it(`declines ${code}`, () => assert.match(outcomeOf(code), reason)),
  };
}

const refactoring = (wanted, names) => (file) =>
  supportOf(file)
    .refactors.find(({ id }) => id === wanted)
    .apply(file.sites[0], names);

describe('naming groups in PHP', () => {
  const { rewrites, declines } = checks(refactoring('nameGroups', { 1: 'year' }));
  const GROUP = raw`'/(⟦→?<year>⟧\d)/'`;
  rewrites(`preg_match(${GROUP}, $s, $m); echo $m[⟦1→'year'⟧], "$m[1]"; preg_match('/(a)/', $s, $m); echo $m[1];`);
  rewrites(`preg_match_all(${GROUP}, $s, $m, PREG_SET_ORDER); echo count($m); foreach ($m as $r) f($r[⟦1→'year'⟧]);`);
  rewrites(`preg_replace_callback(${GROUP}, fn($m) => $m[⟦1→'year'⟧], $s);`);
  rewrites(`preg_replace(${GROUP}, '$1', $s);`);
  rewrites(`if (preg_match(${GROUP}, $s, $m) || preg_match('/(a)/', $s, $m)) echo $m[1];`);

  for (const use of [
    'echo count($m);',
    'array_shift($m);',
    '$m[1]++;',
    '$m[] = 1; echo count($m);',
    '$alias = &$m[1];',
    'sort($m[1]);',
    "return compact('m');",
  ])
    declines(`function f($s) { preg_match('/(a)/', $s, $m); ${use} }`, /changes their keys/);
  declines(`function f($s, &$m) { preg_match('/(a)/', $s, $m); }`, /changes their keys/);
  declines(`function f($s) { global $m; preg_match('/(a)/', $s, $m); }`, /changes their keys/);
  declines(`preg_match_all('/(a)/', $s, $m, $order); echo $m[1];`, /changes their keys/);
});

describe('renaming a group in PHP', () => {
  const { rewrites, declines } = checks((file, { start }) => renamableAt(file, start).renameTo('year'));
  const Y = '⟦y→year⟧';
  rewrites(`preg_match('/(?<‸${Y}>a)/', $s, $m); echo $m['${Y}'], "$m[${Y}] {$m['${Y}']}";`);
  rewrites(raw`preg_match("/(?'‸${Y}'a)\k<${Y}>\k{${Y}}\k'${Y}'\g{${Y}}(?P=${Y})(?(${Y})b)(?(<${Y}>)c)/", $s);`);
  declines(`preg_match('/(?<‸y>a)/', $s, $m); extract($m);`, /changes their keys/);
  declines(`preg_match('/(?<‸y>a)/', $s, $m); echo $m[$key];`, /chosen at run time/);
});

describe('simplifying and splitting in PHP', () => {
  checks(refactoring('simplify')).rewrites(`preg_match(<<<RE\r\n\t~a # one\r\n\t⟦[0-9]→\\d⟧~x\r\n\tRE, $s);`);
  checks(refactoring('split')).rewrites(raw`preg_match(⟦→
    ⟧'~^(https?):⟦→' .        // protocol
    '⟧//([a-z0-9.-]+)⟦→' .    // host: letters, digits or ".-"
    '⟧(?::([0-9]{1,5}))?⟦→' . // optional port: 1 to 5 digits
    '⟧/([a-z]+)$~i', $s);⟦→   // letters⟧`);
});

describe("the tester's Apply in PHP", () => {
  const applying = (pattern, letters = '') =>
    checks((file) => {
      const change = { pattern, flags: { dialect: 'php', letters } };
      return planWrite(file, { origin: originOf(file, file.sites[0]), change }, projectOf({}).service);
    });
  const { rewrites } = applying(raw`/#\d\\'"$x\n`, 'i');
  rewrites(raw`preg_match('/⟦a/→\/#\d\\\\\'"$x\n/i⟧', $s);`);
  rewrites(raw`preg_match("#⟦a→/\#\d\\\\'\"\$x\\n⟧#i", $s);`);
  rewrites(`preg_match(<<<'RE'\n  {⟦a→${raw`/#\d\\'"$x\n`}⟧}i\n  RE, $s);`);
  applying('a\tb\nc', 'x').rewrites(`preg_match(<<<'RE'\n  /a⟦→\tb\n  c⟧/x\n  RE, $s);`);
  applying('a\tb', 'x').rewrites(raw`preg_match("/a⟦→\tb⟧/x", $s);`);

  describe('takes slashes where the delimiter would be syntax', () => {
    applying('a|b/').rewrites(raw`preg_match('⟦|a|→/a|b\//⟧', $s);`);
    applying('a(?!b)').rewrites(`preg_match('⟦!a!→/a(?!b)/⟧', $s);`);
    applying('a # one', 'x').rewrites(`preg_match('⟦#a#→/a # one/⟧x', $s);`);
    applying('[)(]').rewrites(`preg_match('⟦(a)→/[)(]/⟧', $s);`);
  });
});

describe('inserting in PHP', () => {
  const draft = { pattern: raw`\d/$x`, flags: { dialect: 'php', letters: 'i' } };
  const { rewrites, declines } = checks((file, cursor) => planInsertion(file, cursor, draft));
  rewrites(raw`$regex = ‸⟦→'/\d\/$x/i'⟧;`);
  rewrites(raw`preg_match("‸⟦→/\d\/\$x/i⟧", $s);`);
  rewrites(raw`preg_match('~‸⟦→\d/$x⟧~⟦→i⟧', $s);`);
  declines(`preg_match('/a/‸', $s);`, /among the flags/);
  declines(`?><p>‸</p><?php preg_match('/a/', $s);`, /cannot stand/);

  it('keeps a # of the library from starting a comment', () => {
    const { text, file, cursor } = fixture(`${TAG}preg_match('/a‸/x', $s);`, 'php');
    const colour = PATTERNS.find(({ name }) => /hex.?colou?r/i.test(name));
    const [{ edits }] = fittedPatterns(colour, file, { file: file.file, start: cursor, end: cursor });
    assert.match(applyEdits(text, edits), /'\/a\(\?-x:#.*\)\/x'/);
  });
});
