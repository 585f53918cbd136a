import assert from 'node:assert/strict';
import fc from 'fast-check';
import { withAllCases } from '../../src/regex/chars/case-folding';
import { CharSet } from '../../src/regex/chars/char-set';
import { casedCharacters } from '../../src/regex/chars/unicode-properties';
import { tryParse } from '../../src/regex/parse';
import { sampleText } from '../../src/regex/examples/sample-text';
import { match } from '../../src/regex/matcher/match';
import { programOf } from '../../src/regex/matcher/program';
import { splitsSurrogatePair } from '../../src/regex/matcher/text-tests';
import { termOf } from '../../src/regex/terms/term';
import { compiles, flagSets, inputs, patterns, seeded } from '../support/arbitraries';
import { regexOf } from '../support/fixtures';
import { realRegexes } from '../support/real-code';

const run = (regex, input, options) => match(programOf(regex), input, { maxSteps: 200_000, ...options });
const captured = (literal, input) =>
  run(regexOf(literal), input).captures?.map((span) => span && input.slice(span.start, span.end));

function assertSameAsEngine(regex, input) {
  const result = run(regex, input);
  if (result.kind === 'out-of-steps') return;
  const expected = new RegExp(regex.source, `${regex.flags.text.replace('d', '')}d`).exec(input);
  // Against the specification, V8 tries positions inside a surrogate pair.
  if (regex.flags.unicode && expected?.indices.some((span) => span?.some((at) => splitsSurrogatePair(input, at))))
    return;
  const actual = result.captures?.map((span) => span && [span.start, span.end]);
  assert.deepEqual(
    actual,
    expected ? [...expected.indices] : undefined,
    `/${regex.source}/${regex.flags.text} on ${JSON.stringify(input)}`,
  );
}

describe('the step matcher', () => {
  it('finds what V8 finds, on generated patterns', () => {
    const property = fc.property(
      patterns(),
      flagSets,
      fc.array(inputs, { minLength: 6, maxLength: 6 }),
      (source, flags, texts) => {
        const regex = tryParse(source, flags);
        assert.equal(regex !== undefined, compiles(source, flags) !== undefined);
        if (regex) for (const text of texts) assertSameAsEngine(regex, text);
      },
    );
    fc.assert(property, seeded(3000));
  });

  it('finds what V8 finds, on real patterns', () => {
    assert(realRegexes().length > 800);
    for (const regex of realRegexes())
      for (let variant = 0; variant < 6; variant++) {
        const text = sampleText(termOf(regex), variant) ?? '';
        for (const input of [text, text.slice(1), `x ${text}${text}\n`]) assertSameAsEngine(regex, input);
      }
  });

  it('counts the same steps where it skips dead ends as where a trace makes it take each', () => {
    let longRuns = 0;
    const property = fc.property(
      patterns(),
      patterns(),
      flagSets,
      inputs,
      inputs,
      (first, second, flags, pump, end) => {
        const input = pump.slice(0, 3).repeat(12) + end;
        for (const source of [`${first}(?:${second})+!`, `(?:${first}|.){2,9}(?=(?:${second}|.)*!)`]) {
          const regex = tryParse(source, flags);
          const result = regex && run(regex, input, { maxSteps: 20_000 });
          assert.deepEqual(result, regex && run(regex, input, { maxSteps: 20_000, trace() {} }), source);
          if (result?.steps > 1000) longRuns++;
        }
      },
    );
    fc.assert(property, seeded(400));
    assert(longRuns > 200);
  });

  it('agrees with V8 on sets, strings and properties', () => {
    const literals = [
      /[\p{L}--[a-z]]+/v,
      /[\q{abc|ab|}x]c?/v,
      /[[a-z]&&[^aeiou]]+/v,
      /\p{RGI_Emoji}/v,
      /\P{Lu}/iu,
      /\p{Script=Greek}+/u,
      /(?<=\p{RGI_Emoji})./v,
    ];
    for (const literal of literals)
      for (const input of ['abc', 'ABcé', 'αβγ', 'a👨‍👩‍👧b', '']) assertSameAsEngine(regexOf(literal), input);
  });

  it('folds case as V8 does', () => {
    const cased = casedCharacters().ranges.flatMap(([first, last]) =>
      Array.from({ length: last - first + 1 }, (_, index) => first + index),
    );
    for (const unicode of [false, true]) {
      const characters = cased.filter((point) => unicode || point <= 0xffff);
      const all = String.fromCodePoint(...characters);
      for (const point of characters) {
        const expected = CharSet.ofText(
          all.match(new RegExp(String.fromCodePoint(point), unicode ? 'giu' : 'gi')).join(''),
        );
        assert.equal(withAllCases(CharSet.range(point), unicode).key, expected.key);
      }
    }
  });

  it('follows ES2025 modifiers and repeated names', () => {
    assert.deepEqual(captured('/(?i:a)b/', 'ABAb'), ['Ab']);
    assert.deepEqual(captured('/(?-s:.)(?m:$)./s', '\na\n'), ['a\n']);
    assert.deepEqual(captured('/(?:(?<x>a)|(?<x>b))\\k<x>/', 'abb'), ['bb', undefined, 'b']);
  });

  it('stops at its budget', () => {
    assert.deepEqual(run(regexOf(/^(a+)+$/), `${'a'.repeat(50)}!`, { maxSteps: 1000 }), {
      kind: 'out-of-steps',
      steps: 1000,
    });
  });

  it('counts the same steps with and without a trace, at any budget', () => {
    const property = fc.property(
      patterns(),
      flagSets,
      inputs,
      fc.integer({ min: 1, max: 300 }),
      (source, flags, text, maxSteps) => {
        const regex = tryParse(source, flags);
        if (regex) assert.deepEqual(run(regex, text, { maxSteps }), run(regex, text, { maxSteps, trace() {} }));
      },
    );
    fc.assert(property, seeded(3000));
  });

  it('counts the same steps in a run that outgrows the stack', () => {
    const [regex, text] = [regexOf(/^.*b/), `b${'a'.repeat(150_000)}é${'a'.repeat(150_000)}`];
    const result = run(regex, text, { maxSteps: 1e7 });
    assert.deepEqual(result.captures, [{ start: 0, end: 1 }]);
    assert.deepEqual(result, run(regex, text, { maxSteps: 1e7, trace() {} }));
  });

  it('needs no call stack for a long input', () => {
    assert.equal(run(regexOf(/^(?:a|b)*$/), 'ab'.repeat(200_000), { maxSteps: 1e7 }).kind, 'match');
  });

  it('traces each attempt', () => {
    const steps = [];
    const trace = ({ term, position, next }) => steps.push(['a+b'[term.span.start], position, next]);
    run(regexOf(/a+b/), 'ab', { trace });
    assert.deepEqual(steps, [
      ['a', 0, 1],
      ['a', 1, undefined],
      ['b', 1, 2],
    ]);
  });
});
