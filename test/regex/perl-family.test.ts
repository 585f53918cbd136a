import assert from 'node:assert/strict';
import { parsePattern } from '../../src/regex/dialects/perl-family/parser';
import { GRAMMAR } from '../../src/regex/dialects/python/grammar';
import { readFlags } from '../../src/regex/parse';
import { nodesOf } from '../../src/regex/syntax/tree';

const LEAN = {
  ...GRAMMAR,
  name: 'Lean',
  syntax: { textEnd: { spelling: '\\z' } },
  namedGroups: ['(?<', '(?P<'],
  references: undefined,
  lookbehindWidth: undefined,
  maxCount: 1000,
  mayOmitLeastCount: false,
};

const parse = (source, grammar) => parsePattern(source, readFlags({ dialect: 'python', letters: '' }), grammar);

describe('the parser of the Perl family', () => {
  for (const source of ['(?>a)', 'a++', '(a)(?(1)b)', '(?#a)', '(?=a)', '(?<=a)', '(?P<a>a)(?P=a)', 'a{1001}', '\\Z'])
    it(`reads ${source} only by a grammar that has it`, () =>
      assert.deepEqual([parse(source, GRAMMAR).type, parse(source, LEAN).kind], ['Pattern', 'invalid']));

  it("takes each of a grammar's spellings", () => {
    const nodes = nodesOf(parse('(?<a>x)(?P<b>y){,2}\\z', LEAN));
    assert.deepEqual(
      nodes.flatMap(({ name }) => name ?? []),
      ['a', 'b'],
    );
    assert(!nodes.some(({ type }) => type === 'Quantifier'));
    assert.equal(nodes.at(-1).absolute, true);
    assert.equal(parse('(?<=a+)', { ...GRAMMAR, lookbehindWidth: 'any' }).type, 'Pattern');
  });

  it("words a problem in the grammar's terms", () =>
    assert.equal(parse("(?'a'x)", LEAN).problem.message, 'Lean writes a named group as (?<a>…).'));
});
