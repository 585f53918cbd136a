import assert from 'node:assert/strict';
import { analyzeBacktracking } from '../../src/regex/backtracking/analyze';
import { witnessInput, witnessText } from '../../src/regex/backtracking/witness';
import { growthName } from '../../src/regex/backtracking/wording';
import { tryParse } from '../../src/regex/parse';
import { match } from '../../src/regex/matcher/match';
import { programOf } from '../../src/regex/matcher/program';
import { regexOf } from '../support/fixtures';

const stepsOn = (regex, input, maxSteps = 1e6) => match(programOf(regex), input, { maxSteps }).steps;

function judges(growth, ...literals) {
  for (const literal of literals)
    it(`finds ${literal} ${growth}`, () => {
      const regex = regexOf(literal);
      const verdict = analyzeBacktracking(regex);
      assert.equal(growthName(verdict), growth);
      for (const { witness, cost } of verdict.slowdowns ?? [])
        assert.equal(stepsOn(regex, witnessInput(witness, cost.repeats)), 1e6);
    });
}

describe('the backtracking analysis', () => {
  judges(
    'exponential',
    /^(a+)+$/,
    /^(\w|\d)+$/,
    /^(?:a|A)+$/i,
    /^(?:ſ|s)+$/iu,
    /^(?:a|aa)+$/,
    /(?:.|\s)*x/,
    /^(?:(?:a?)+b)*$/,
    '/^(?:(?i:a)|A)+$/',
  );
  judges(
    'exponential',
    /^(?=(?:\w+\s?)+$)x/,
    /^(?=.*\d)(?=.*[A-Z])(?:[a-z]+)*$/,
    /^(['"])(?:\w+\s*)+\1$/,
    /^(?:a{1,256})+$/,
    /^(?:\p{L}|\p{Lu})+$/u,
  );
  judges('exponential', /^(?:\w{1,20}){1,20}$/, /^(?:a|a){1,40}$/, /^(?:a?){30}a{30}$/);
  judges('exponential', /^(?:\d{1,5},?){1,6}-?(?:\d{1,5},?){1,6}$/);
  judges('exponential', /(?<=^(?:\w|\d)+)=/, /(?<!^(?:\s+)*)#/, /abc|(?<=^(cba|cba)*)x/);
  judges('exponential', /^(?<=(?=(a+)+b))/, /^x(?<=(?!(?:\w|\d)+!))/);
  judges('quadratic', /\w{1,65535}@/, /^\w{1,5000}\w{1,5000}=/, /(?<=^(?:abc)*)x/);
  judges('cubic', /.{1,1000}.{1,1000}x/, /\w{1,255}\s*\w{1,255}=/);
  it('multiplies the work of the search and of three counts in a row', () =>
    assert.equal(analyzeBacktracking(regexOf(/<a.{0,1000}?>.{0,1000}<\/a.{0,1000}?>/)).kind, 'polynomial'));
  judges('linear', /^\w{1,255}\w{1,255}=/, /^.{0,5000}$/, /[a-z]{1,64}@[a-z]{1,255}/);
  judges('unknown', /(?=x)(?<=^(a|a)*)/, /^(?:abc(?<=^(?:abc)*))*!/, /\w{1,120}\w{1,120}=/);
  judges('unknown', /(\w{1,250}\.){1,250}com/, /(?:[a-z]{1,63}\.){1,127}com/);
  judges('linear', /^(?:[a-z]{1,63}\.){1,127}com/, /(?:\w{1,20}\.){1,10}com/);
  judges('linear', /^\s*#/, /\s*#/y, /#\w+|@(\w+)?/, /^\s*\w+/);
  judges('quadratic', /^\s*#/m, /^#|\s*#/, /(?:\w+)?!/, /^(?:\s*)?\s*#/);
  judges('unknown', /abc(?<=^(?:abc)*)!/, /^(?:abc)*(?<=(?=(?:abc)*!)abc)/);
  judges('linear', /x(?<=^\d*x)/, /^\d*x(?<=^\d*x)y/);
  judges('unknown', `/^${'a?'.repeat(30)}${'a'.repeat(30)}$/`);
  judges(
    'quadratic',
    /\s+$/,
    /^\s+|\s+$/,
    /<[^>]*>/,
    /^(ab)*(ab)*$/,
    /^(?:a*b|a)*/,
    /(?=.*\d)x/,
    /\/\*[^]*?\*\//,
    /^(.*),(.*)$/,
    /(?<=^\s*)x/,
    /a(?!.+bc)/,
    /^(a+)\1b/,
    /r(#*)"[^]*?"\1/,
  );
  judges('cubic', /^\d*\d*\d*$/, /a.*b.*c/, /\s*,?\s*;/);
  judges('degree-5 polynomial', /^a*a*b*b*c*c*d*d*$/);
  judges('degree-4 polynomial', /^(?:\s*\d\s*){11}$/);
  judges(
    'linear',
    /\s+/,
    /[ \t]+$/y,
    /^(?:a|A)+$/,
    /^[a-z]+(?:-[a-z]+)*$/,
    /".*"/,
    /a|a+b/,
    /\b\w+\(/,
    /^(.*)=(.*)/,
    /\w{1,256}@/,
    /^(?:a{4})*$/,
  );
  judges(
    'linear',
    /(\w+)*/,
    /^(?:\w+\b\s?)+$/,
    /\/\*[^]*?(?:\*\/|$)/,
    /(["']).*\1/,
    /\B(?=(\d{3})+(?!\d))/,
    /^(?:\d{1,3}\.){3}\d{1,3}$/,
  );

  it('writes a witness without a stray character', () => {
    const witnessOf = (literal) => witnessText(analyzeBacktracking(regexOf(literal)).slowdowns[0].witness, 9);
    assert.equal(witnessOf(/<[^>]*>/), '"<" × 9');
    assert.equal(witnessOf(/key=[^]*?type:.*end/), '"key=" × 9 + "type:" × 9');
    assert.equal(witnessOf(/(?:f\(.*?\)|\bg);/), '"f(" × 9');
    assert.equal(witnessOf(/\((?:[^()]|<b>)*\)/), '"(" + "<b>" × 9');
    // Without the letter, one pump's "*" and the next one's "/" would close the comment.
    assert.equal(witnessOf(/\/\*[^]*?\*\//), '"/*a" × 9');
  });

  it('finds an exponential loop whose alternatives are too many to weigh against each other', () => {
    const orders = (runs) =>
      runs.length === 0 ? [''] : runs.flatMap((run, at) => orders(runs.toSpliced(at, 1)).map((rest) => run + rest));
    const regex = new RegExp(`^(?:${orders(['[a-f]+', '[G-K]+', '[1-5]+', '[-=]+']).join('|')})+$`);
    assert.equal(analyzeBacktracking(regexOf(regex)).kind, 'exponential');
  });

  it('claims no growth that a limit on the length cuts off', () => {
    assert.equal(analyzeBacktracking(regexOf(/^(?=.{1,16}$)(?:a+)+$/)).kind, 'unknown');
  });

  it('ends on patterns that would blow up an automaton', () => {
    for (const source of [
      '(?:(?:a{1000}){1000}){1000}',
      `${'a*'.repeat(3000)}b`,
      `(?:${Array.from({ length: 5000 }, (_, n) => `w${n}`).join('|')})+$`,
    ])
      assert(analyzeBacktracking(tryParse(source, '')).kind);
  });

  it('finds no slow input for an engine that never goes back', () => {
    const { flags, lowering } = tryParse('^(a+)+$', '');
    assert.equal(analyzeBacktracking({ flags, lowering }).kind, 'exponential');
    assert.equal(analyzeBacktracking({ flags: { ...flags, isLinear: true }, lowering }).kind, 'linear');
  });
});
