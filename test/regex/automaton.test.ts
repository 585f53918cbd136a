import assert from 'node:assert/strict';
import fc from 'fast-check';
import { bit } from '../../src/regex/automaton/alphabet';
import { Budget } from '../../src/regex/automaton/budget';
import { componentsOf } from '../../src/regex/automaton/components';
import { nfaOf } from '../../src/regex/automaton/nfa';
import { StateSets } from '../../src/regex/automaton/state-sets';
import { findEda, findIda } from '../../src/regex/backtracking/ambiguities';
import { CharSet } from '../../src/regex/chars/char-set';
import { tryParse } from '../../src/regex/parse';
import { termOf } from '../../src/regex/terms/term';
import { compiles, patterns, seeded } from '../support/arbitraries';
import { regexOf } from '../support/fixtures';
import { allTexts } from '../support/v8-judge';

const budget = new Budget(Infinity);
const nfaFor = (regex) => nfaOf(termOf(regex), { flags: regex.flags, budget });

/** For each state, its exits in order: the plainest symbol and the target's id, or `accept`. */
function exitsOf(literal) {
  const { states, alphabet } = nfaFor(regexOf(literal));
  const label = ({ target, may }) => (target ? alphabet.spell(alphabet.list(may).slice(0, 1)) + target.id : 'accept');
  return states.map(({ exits }) => exits.map(label).join(' '));
}

function accepts(nfa, bound, text) {
  const sets = new StateSets(nfa, bound, budget);
  const { alphabet } = nfa;
  let set = sets.of([nfa.start]);
  for (const character of text) {
    const [symbol] = alphabet.list(alphabet.symbolsOf(CharSet.ofText(character)));
    if (set.accepts & bit(symbol)) return true;
    set = sets.after(set, symbol);
  }
  return (set.accepts & alphabet.edgeOnly) !== 0n;
}

/** The pump of each ambiguity. */
function ambiguitiesOf(literal) {
  const automaton = nfaFor(regexOf(literal));
  const loops = componentsOf(automaton);
  const search = { automaton, loops, reach: 'unbounded', budget };
  const pumps = (found) => [...new Set(found.map(({ example }) => automaton.alphabet.spell(example.word)))];
  const pairs = loops.components.flatMap((first, index) =>
    loops.components.slice(index + 1).map((next) => [first, next]),
  );
  return {
    eda: pumps(loops.components.flatMap((loop) => [...findEda(loop, search)])),
    ida: pumps(pairs.flatMap(([first, second]) => [...findIda(first, second, search, () => false)])),
  };
}

describe('the NFA of a pattern', () => {
  it('keeps two paths between the same states apart', () => {
    assert.deepEqual(exitsOf(/(a+)+b/y), ['a1', 'a1 a1 b2', 'accept']);
  });

  it('orders exits as the matcher tries them', () => {
    assert.deepEqual(exitsOf(/a*b/y), ['a1 b2', 'a1 b2', 'accept']);
    assert.deepEqual(exitsOf(/a*?b/y), ['b1 a2', 'accept', 'b1 a2']);
  });

  it('has the search as a loop of lowest priority, unless the regex is sticky', () => {
    assert.deepEqual(exitsOf(/b/), ['b1 a2', 'accept', 'b1 a2']);
  });

  it('has no path through an optional iteration that is empty', () => {
    assert.deepEqual(exitsOf(/(?:a?)*/y), ['a1 accept', 'a1 accept']);
  });

  it('writes out a small count, and makes an inexact loop of a large one', () => {
    const [small, large] = [/a{3}/y, /a{1,500}/y].map((literal) => nfaFor(regexOf(literal)));
    assert.deepEqual([small.states.length, small.isExact], [4, true]);
    assert.deepEqual([large.states.length, large.isExact], [2, false]);
  });

  it('has one symbol for characters that the pattern does not tell apart', () => {
    assert.equal(nfaFor(regexOf(/[a-z]\w/)).alphabet.edge, 3);
  });

  it('surely accepts only what V8 does, and may accept all of that', () => {
    const texts = allTexts(['a', 'b', ' ', '\n'], 3);
    const atoms = ['a', 'a', 'b', '.', '\\w', '\\s', '[^a]'];
    const property = fc.property(patterns({ atoms }), fc.constantFrom('', 'm', 'y'), (source, flags) => {
      if (!compiles(source, flags)) return;
      const nfa = nfaFor(tryParse(source, flags));
      for (const text of texts) {
        const expected = new RegExp(source, flags).test(text);
        assert.equal(accepts(nfa, expected ? 'may' : 'must', text), expected, JSON.stringify(text));
      }
    });
    fc.assert(property, seeded(300));
  });
});

describe('the search for ambiguity', () => {
  for (const [literal, eda, ida] of [
    [/(?:a|a)*/y, ['aa'], []],
    [/(?:a+)+/y, ['a'], []],
    [/a*a*/y, [], ['a']],
    [/(?:ab)*c?(?:ab)*/y, [], ['ba']],
    [/a+b/, [], ['a']],
    [/a*ba*/y, [], []],
    [/(?:a+b)+/y, [], []],
  ])
    it(`finds EDA on [${eda}] and IDA on [${ida}] in ${literal}`, () => {
      assert.deepEqual(ambiguitiesOf(literal), { eda, ida });
    });
});
