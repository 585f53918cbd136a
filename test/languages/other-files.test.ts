import assert from 'node:assert/strict';
import { supportOf } from '../../src/service/support/registry';
import { packageOf } from './go/programs';

const siteIn = (files) => packageOf(files).file.sites[0];

function named(files) {
  const { file, after } = packageOf(files);
  const naming = supportOf(file).refactors.find(({ id }) => id === 'nameGroups');
  const outcome = naming.apply(file.sites[0], { 1: 'year' });
  return outcome.declined ?? after(outcome.edits);
}

describe('what other files see of Go, Java and PHP', () => {
  const withHost = (modifier) =>
    `class A { ${modifier} static final String HOST = "a.com"; boolean b = s.matches(HOST + "/.*"); }`;
  const escapesDot = (files) => siteIn(files).edit([{ start: 1, end: 1, text: '\\' }]) !== undefined;

  it('edits a plain text only where no other file can use it', () => {
    assert(escapesDot({ 'A.java': withHost('private') }));
    assert(escapesDot({ 'A.java': withHost('') }));
    assert(!escapesDot({ 'A.java': withHost(''), 'B.java': 'class B { String url = A.HOST; }' }));
    assert(!escapesDot({ 'A.java': withHost('public') }));
    assert(escapesDot({ 'A.java': withHost('public').replace('a.com', 'a.(com|org)') }));
  });

  it('leaves the numbers in a public replacement', () => {
    const code = (modifier) =>
      `class A { ${modifier} static final String TO = "[$1]"; String t = s.replaceAll("(a)", TO); }`;
    assert.match(named({ 'A.java': code('private') }), /"\[\$\{year\}\]".*\(\?<year>a\)/);
    assert.match(named({ 'A.java': code('public') }), /"\[\$1\]".*\(\?<year>a\)/);
  });

  it('leaves the numbers of reads where a subclass may have another regex', () => {
    const code = (member, use) => ({
      'a.php': `<?php class A { ${member} = '/(a)/'; function f($s) { preg_match(${use}, $s, $m); return $m[1]; } }`,
    });
    assert.match(named(code('private $re', '$this->re')), /\$m\['year'\]/);
    assert.match(named(code('const RE', 'self::RE')), /\$m\['year'\]/);
    assert.match(named(code('protected $re', '$this->re')), /<year>.*\$m\[1\]/);
    assert.match(named(code('const RE', 'static::RE')), /<year>.*\$m\[1\]/);
  });

  it("takes a trait's private member for one that other files use", () => {
    const code = (kind) =>
      `<?php ${kind} A { private $re = '/(a)/'; function f($s) { return preg_match($this->re, $s); } }`;
    assert.equal(siteIn({ 'a.php': code('class') }).outOfView('groups'), undefined);
    assert.equal(siteIn({ 'a.php': code('trait') }).outOfView('groups').where, 'in other files');
  });

  it('knows that a script shares its variables through include', () => {
    const script = `<?php require 'setup.php'; preg_match('/(a)/', $s, $m);`;
    assert.match(named({ 'a.php': script }), /<year>/);
    assert.match(named({ 'a.php': `${script} include 'view.php';` }), /changes their keys/);
    const beside = (other) => siteIn({ 'a.php': script, 'b.php': `<?php ${other} echo $m[1];` }).outOfView('groups');
    assert.equal(beside(''), undefined);
    assert.equal(beside("require 'a.php';").where, 'in b.php');
  });
});
