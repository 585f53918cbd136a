import assert from 'node:assert/strict';
import { fixture } from '../support/fixtures';
import { checksFor } from '../support/mend-checks';
import { mendsPython } from '../support/python-mends';
import { findingsIn } from '../support/rule-checks';

const { flags, passes, mends } = checksFor('likely-typo');
const r = String.raw;
const python = { language: 'py' };

describe('likely-typo', () => {
  describe('a doubled bar', () => {
    flags('/^(?:jpg|png«||»gif)$/.test(type)', { message: /So "" matches/, level: 'warning' });
    flags(r`name.replace(/\.(?:js«||»ts)$/, '')`, { message: /So "\." matches/ });
    flags("new RegExp('^(a|b«|' + '|»c):').exec(s)");
    flags('new RegExp(`^(${a}«||»${b}):`).exec(s)');
    flags('re.match(r"""(one«|  # a|b\n |»two):""", s, re.X)', python);
    mends("'a-b'.replace(/-||_/g, ' ')", 'a b');
    mends(r`'a || b'.split(/\s*||\s*/)`, ['a', 'b']);
    mends("'a||b'.split(/||/)", ['a', 'b']);
    mendsPython('likely-typo', 'print(re.findall(r"(?:to||cc): (.)", "x: 1 cc: 2"))', "['2']");
    passes('/^(|px|em|)$/.exec(s)');
    passes(r`/a\||b|[||]/.exec(s)`);
    passes('/^(?:a||b)?$/.test(s)');
    passes("new RegExp('^(' + ['a', '', 'b'].join('|') + ')$').test(s)");
    it('gives one finding', () => {
      const rulesIn = (code) => findingsIn(fixture(code).file).map(({ rule }) => rule);
      assert.deepEqual(rulesIn('if (/a||b/.test(s)) go();'), ['always-matches']);
      assert.deepEqual(rulesIn("s.replace(/a||b/g, 'x');"), ['likely-typo']);
    });
  });

  describe('a quote on one side', () => {
    flags('s.match(/id="«([^"]*")»/)?.[1]', { message: /closing quote.* group 1 is 'abc"', not "abc"/ });
    flags(r`s.match(/(['"])«(.*?\1)»/)?.[2]`);
    flags(`s.match(/a="b" c=(?:"|')«(.+?(?:"|'))»/)?.[1]`);
    mends(`'id="a"'.match(/id="(.*?")/)[1]`, 'a');
    mends(`'id="a"'.match(/id=(?<id>"[^"]*)"/).groups.id`, 'a');
    mendsPython('likely-typo', `print(re.findall(r"v='(.+?')", "v='2'"))`, "['2']");
    passes('s.match(/("[^"]*")/)?.[1]');
    passes('s.match(/"a"(.*")b"/)?.[1]');
    passes('s.match(/"(.*?")(.*?)"(.*)"/)?.[2]');
    passes(r`s.match(/(\d+)'(\d+")/)?.[2]`);
    passes('/id="([^"]*")/.test(s)');
    passes(`s.replace(/class=("[^"]*)"/, 'class=$1 on"')`);
  });
});
