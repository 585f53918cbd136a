import assert from 'node:assert/strict';
import { markerAt } from '../../../src/service/marking';
import { applyEdits } from '../../../src/text/span';
import { fixture, sourceOf } from '../../support/fixtures';
import { findingsIn } from '../../support/rule-checks';

const raw = String.raw;
/** Each as `pattern modifiers`. A … is a part known only at run time, and a ? stands for unknown modifiers. */
const found = (code) =>
  sourceOf(code.includes('<?') ? code : `<?php\n${code}`, 'php').sites.map(({ pattern, flags = '?' }) =>
    `${applyEdits(
      pattern.text,
      pattern.holes.map((hole) => ({ ...hole, text: '…' })),
    )} ${flags}`.trimEnd(),
  );
const finds = (code, ...regexes) => it(`reads ${code}`, () => assert.deepEqual(found(code), regexes));

describe('finding regexes in PHP', () => {
  describe('calls', () => {
    finds(
      raw`\preg_split('/a/', $s); PREG_GREP('/b/i', $s); preg_match(subject: $s, pattern: '/c/');`,
      'a',
      'b i',
      'c',
    );
    finds(`$this->preg_match('/a/', $s); preg_match($unknown, $s);`);
    finds(`<p>preg_match('/a/')<?= preg_replace('/b?>/', '', $s) ?></p><?php preg_match('/c/', $s);`, 'b?>', 'c');
  });

  describe('delimiters', () => {
    for (const [open, close = open] of ['/', '#', '~', '!', '%', '|', '_', '()', '{}', '[]', '<>'])
      finds(`preg_match('${open}a+${close}iu', $s);`, 'a+ iu');
    finds(`preg_match('{a{2}}', $s); preg_match(' (a(b))s ', $s);`, 'a{2}', 'a(b) s');
    finds(`preg_match("/a/$modifiers", $s);`, 'a ?');
  });

  describe('strings', () => {
    finds(raw`preg_match('/\d\\.\'\\\\$a/', $s);`, raw`\d\.'\\$a`);
    finds(raw`preg_match("/\d\\.\"\t\x41\101\u{e9}\$a$/", $s);`, '\\d\\."\tAAé$a$');
    finds(raw`preg_match("/[^\\\x80-\xff]/", $s);`, raw`[^\x80-\xFF]`);
    finds(raw`preg_match("/[^\\\\\x80-\xff]/", $s);`, raw`[^\\\x80-\xFF]`);
    finds(raw`preg_match("/[\xC3\xA4]/u", $s); preg_match("/[\xC3\xA4]/", $s);`, '[ä] u', raw`[\xC3\xA4]`);
    finds(`$a = 'x'; preg_match("/$a{$a}-$b[0]-{$c->d()}/", $s);`, 'xx-…-…');
    finds(`preg_match(<<<'RE'\n  /a\\\\$b\n   c/x\n  RE, $s);`, 'a\\\\$b\n c x');
    finds(`preg_match(<<<RE\r\n\t/a\\\\.$b\r\n\tc/x\r\n\tRE, $s);`, 'a\\.…\r\nc x');
    finds(`preg_match(sprintf('/%s%%%d/', $a, 2), $s);`, '…%2');
  });

  describe('variables', () => {
    finds(`class A { const B = 'b'; private $c = '/c'; function f() { preg_match($this->c . self::B . '/'); } }`, 'cb');
    finds(`$p = '/(a'; $p .= '|b)/'; $p .= 'i'; preg_match($p, $s);`, '(a|b) i');
    finds(`$p = '/^('; foreach ($words as $w) $p .= $w; $p .= ')$/'; preg_match($p, $s);`, '^(…)$');
    finds(`$i = 0; while (preg_match('/a' . $i . '/', $s)) $i++;`, 'a…');
    finds(`$p = '/a/'; if ($loose) $p .= 'i'; preg_match($p, $s);`, 'a ?');
    finds(`function close(&$p) { $p .= ')/'; } $p = '/(a'; close($p); preg_match($p, $s);`);
  });

  describe('several patterns', () => {
    finds(`$list = ['/a/', '/b/i']; preg_replace($list, '', $s); preg_replace($list, '', $t);`, 'a', 'b i');
    finds(`$map = ['/a/' => '/x/']; preg_replace(array_keys($map), $map, $s);`, 'a');
    finds(`preg_replace_callback_array(['/a/' => $f, '/b/' => $g], $s);`, 'a', 'b');
    finds(`foreach (['/a/', '/b/'] as $p) preg_match($p, $s);`, 'a', 'b');
    finds(`preg_match($strict ? '/a/' : '/b/', $s);`, 'a', 'b');
  });

  describe('markers', () => {
    finds(`// language=regexp\n$a = '/a/i';\n$b = /* regex */ '^b+$';`, 'a i', '^b+$ ?');
    finds(`f(/* regex */ '[a-z]', /* regex */ '/users/list');`, '[a-z] ?', '/users/list ?');
    it('offers one for a string with delimiters', () => {
      const { file, cursor } = fixture(raw`<?php${'\n'}$a = '/^\d+‸[a-z]*$/';`, 'php');
      assert.equal(markerAt(file, cursor).text, '// language=regexp\n');
    });
  });

  finds(`preg_match('/(a/, $s, $m);\necho $m[1];`);

  it('says that it skips a file past a limit', () => {
    const file = sourceOf(`<?php preg_match('/(/', ${'['.repeat(1100)}${']'.repeat(1100)});`, 'php');
    assert.deepEqual(
      findingsIn(file).map(({ rule }) => rule),
      ['not-analyzed'],
    );
  });
});

describe('disable comments in PHP', () => {
  const SLOW = "preg_match('/^(a+)+$/', $s)";
  const silenced = (code) => {
    const fix = findingsIn(sourceOf(code, 'php'))[0].silence();
    return fix && applyEdits(code, fix.edits);
  };

  it('have the indent and line break of the code', () => {
    const result = silenced(`\ufeff<?php\r\n\t${SLOW};`);
    assert.equal(result, `\ufeff<?php\r\n\t// regexwright-disable-next-line nested-quantifier\r\n\t${SLOW};`);
    assert.deepEqual(findingsIn(sourceOf(result, 'php')), []);
  });

  it('are never written into the page', () => assert.equal(silenced(`<p>\n<?= ${SLOW} ?>`), undefined));
});
