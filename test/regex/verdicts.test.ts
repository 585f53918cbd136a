import assert from 'node:assert/strict';
import fc from 'fast-check';
import { analyzeBacktracking } from '../../src/regex/backtracking/analyze';
import { witnessInput } from '../../src/regex/backtracking/witness';
import { tryParse } from '../../src/regex/parse';
import { match } from '../../src/regex/matcher/match';
import { programOf } from '../../src/regex/matcher/program';
import { loopsInLookarounds, patterns, seeded } from '../support/arbitraries';
import { allTexts } from '../support/v8-judge';

const stepsOn = (regex, witness, repeats, maxSteps) =>
  match(programOf(regex), witnessInput(witness, repeats), { maxSteps }).steps;

/** Whether twice the pumps take over three times the steps. Linear time takes twice. */
function isSuperlinearOn(regex, witness) {
  const small = stepsOn(regex, witness, 24, 200_000);
  if (small < 400) return false;
  const [medium, large] = [96, 192].map((repeats) => stepsOn(regex, witness, repeats, 2e6));
  return large > 3 * medium || (large === 2e6 && medium > 12 * small);
}

function keepsItsWord(sources, { prefixes, pumps, suffixes }, runs) {
  const families = prefixes.flatMap((prefix) =>
    pumps.flatMap((pump) => suffixes.map((suffix) => ({ parts: [{ prefix, pump }], suffix }))),
  );
  let linear = 0;
  const property = fc.property(sources, fc.constantFrom('', '', 'm', 'y'), (source, flags) => {
    const regex = tryParse(source, flags);
    const verdict = regex && analyzeBacktracking(regex);
    if (verdict?.kind === 'linear') {
      linear++;
      const slow = families.find((witness) => isSuperlinearOn(regex, witness));
      assert.equal(JSON.stringify(slow), undefined);
    }
    for (const { witness, cost } of verdict?.slowdowns ?? [])
      assert.equal(stepsOn(regex, witness, cost.repeats, 200_000), 200_000);
  });
  fc.assert(property, { ...seeded(runs), endOnFailure: true });
  assert(linear > runs / 10);
}

describe('a verdict is linear only where no short pump is slow, and its witness is slow', () => {
  it('on generated patterns', () => {
    const atoms = ['a', 'a', 'b', ' ', '.', '\\w', '\\s', '[ab]', '[^a]'];
    const pumps = ['a', 'b', ' ', '\n', 'ab', 'a ', 'aab', 'ab ', 'a\n'];
    keepsItsWord(patterns({ atoms }), { prefixes: ['', 'a', 'b', ' '], pumps, suffixes: ['', '!', 'b', '\n!'] }, 200);
  });

  it('on loops in lookarounds that are nested both ways', () => {
    const pumps = [...allTexts(['a', 'b', 'c'], 2).slice(1), 'abc', 'cba', 'bca', 'aab'];
    keepsItsWord(loopsInLookarounds(), { prefixes: ['', 'a', 'c'], pumps, suffixes: ['', '!', 'b', 'c'] }, 1000);
  });
});
