// A shape is a claim about texts. V8 judges the texts that are written from its parts, and a regex rebuilt from them.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { CharSet, WHITESPACE } from '../../src/regex/chars/char-set';
import { seededRandom } from '../../src/regex/examples/random';
import { tryParse } from '../../src/regex/parse';
import { allShapes } from '../../src/regex/shape/shape';
import { shapeOf } from '../../src/regex/shape/of-pattern';
import { flagSets, patterns, seeded } from '../support/arbitraries';
import { realRegexes } from '../support/real-code';
import { allTexts } from '../support/v8-judge';

const one = (...values) => fc.constantFrom(...values);
const rowsOf = (...atoms) => fc.array(one(...atoms), { minLength: 1, maxLength: 4 }).map((each) => each.join(''));
const shapeOfRegex = (regex) => shapeOf({ regex, holes: [] });

/** Parts that become idioms, whole words or merged runs when they meet. */
const NEIGHBOURS =
  String.raw`a b a? [ab] [aA] [bB] [a-c] [a-c-]* [a-c-]{0,2} (?:[a-c-]*[a-c])? - -? -+ (?:-[a-c]+)* [a-c]+
  (?:a|ab|) (?:[a-c]{1}|[a-c]{3}) [^-]* [^-\\]* (?:\\.[^-\\]*)* (?:[^-\\]|\\.)* (?:[^-]|\\-)+ \r? \n (?:\r\n|\n) (a) (b|-)?`.split(
    /\s+/,
  );

/** Undefined for a shape with a part that only words tell of, or that may turn a text down. */
function textFrom(shape, random, captured) {
  const pick = (values) => values[random(values.length)];
  const times = ({ min, max }, write) => Array.from({ length: Math.min(max, min + random(3)) }, write);
  const character = ({ set }) => {
    const [first, last] = pick(set.subtract(CharSet.range(0xd800, 0xdfff)).ranges) ?? [];
    return first === undefined ? undefined : String.fromCodePoint(first + random(last - first + 1));
  };
  const all = (texts, separator = '') => (texts.includes(undefined) ? undefined : texts.join(separator));
  const write = (part) => textFrom(part, random, captured);
  const { idiom } = shape;
  switch (idiom?.kind ?? shape.kind) {
    case 'literal':
      return shape.text;
    case 'run': {
      const rounds = times(shape, () => 0);
      const isOuter = (at) => at === 0 || (shape.isEnclosed && at === rounds.length - 1);
      return all(rounds.map((_, at) => character((isOuter(at) && shape.first) || shape.members)));
    }
    case 'sequence':
      return all(shape.parts.map(write));
    case 'choice':
      return write(pick(shape.options));
    case 'repeat':
      return all(
        times(shape, (_, at) => all([at > 0 && shape.separator ? write(shape.separator) : '', write(shape.body)])),
      );
    case 'capture':
      return (captured[shape.number] = write(shape.body));
    case 'format':
      return write(shape.body);
    case 'number': {
      const { first, last, except, padding, width } = idiom.range;
      const value = first + random(Math.min(last - first + 1, 1e9));
      return String(except.includes(value) ? first : value).padStart(padding === 'none' ? 1 : width, '0');
    }
    case 'number-from':
      return String(idiom.first + random(1000));
    case 'decimal':
      return pick(idiom.examples);
    case 'line-break':
      return pick(['\n', '\r\n']);
    case 'counts':
      return all(Array.from({ length: pick(idiom.counts) }, () => character(idiom.members)));
    case 'any-case':
      return idiom.text.replace(/./g, (letter) => pick([letter, letter.toUpperCase()]));
    case 'repetition':
      return character(idiom.members)?.repeat(idiom.min);
    case 'escaped': {
      const plain = { set: idiom.stops.set.subtract(CharSet.ofText('\\')) };
      return all(
        times({ min: idiom.canBeEmpty ? 0 : 1, max: 4 }, () =>
          pick([character(plain), pick(idiom.escapes ?? ['\\"', '\\\\'])]),
        ),
      );
    }
    case 'string': {
      const quote = pick(idiom.quotes);
      return `${quote}a${{ backslash: `\\${quote}`, doubling: quote + quote }[idiom.escape] ?? ''}${quote}`;
    }
    default:
      return undefined;
  }
}

/** The number of texts that were judged. */
function judgeTexts(regex) {
  // Anchors at the two ends hold for any whole text.
  const source = regex.source.replace(/^\^/, '').replace(/(?<!\\)\$$/, '');
  const bare = tryParse(source, regex.flags.text);
  if (!bare || bare.nodes.some(({ type }) => type === 'Assertion')) return 0;
  const whole = new RegExp(`^(?:${source})$(?![^])`, regex.flags.text.replace(/[gy]/g, ''));
  const texts = [1, 2, 3, 4]
    .flatMap((seed) => textFrom(shapeOfRegex(bare), seededRandom(seed), []) ?? [])
    .filter(({ length }) => length < 200);
  for (const text of texts) assert.match(text, whole);
  return texts.length;
}

const code = (character) => `\\u{${character.toString(16)}}`;
const classOf = ({ set }) => `[${set.ranges.map(([first, last]) => `${code(first)}-${code(last)}`).join('')}]`;
const counted = (source, { min, max }) => `(?:${source}){${Math.max(0, min)},${max === Infinity ? '' : max}}`;
const textSource = (text) => Array.from(text, (each) => code(each.codePointAt(0))).join('');

/** The plainest regex for what a shape says. */
function sourceOf(shape) {
  const { idiom, min, max } = shape;
  switch (idiom?.kind ?? shape.kind) {
    case 'literal':
      return textSource(shape.text);
    case 'run': {
      const run = counted(classOf(shape.members), shape);
      return shape.first
        ? `(?=${classOf(shape.first)})${run}${shape.isEnclosed ? `(?<=${classOf(shape.first)})` : ''}`
        : run;
    }
    case 'sequence':
      return shape.parts.map(sourceOf).join('');
    case 'choice':
      return `(?:${shape.options.map(sourceOf).join('|')})`;
    case 'repeat': {
      const body = sourceOf(shape.body);
      return shape.separator
        ? body + counted(sourceOf(shape.separator) + body, { min: min - 1, max: max - 1 })
        : counted(body, shape);
    }
    case 'capture':
      return sourceOf(shape.body);
    case 'look':
      return `(?${shape.behind ? '<' : ''}${shape.negate ? '!' : '='}${sourceOf(shape.body)})`;
    case 'edge':
      return `(?${shape.side === 'start' ? '<' : ''}!${shape.unit === 'line' ? '.' : '[^]'})`;
    case 'boundary':
      return shape.negate ? '\\B' : '\\b';
    case 'line-break':
      return '(?:\\r?\\n)';
    case 'counts':
      return `(?:${idiom.counts.map((count) => `${classOf(idiom.members)}{${count}}`).join('|')})`;
    case 'any-case':
      return idiom.text.replace(/./g, (letter) => `[${letter}${letter.toUpperCase()}]`);
    case 'escaped': {
      const escapes = idiom.escapes?.map(textSource).join('|');
      return `(?:${escapes ? `${classOf(idiom.stops)}|${escapes}` : `(?!\\\\)${classOf(idiom.stops)}|\\\\.`})${idiom.canBeEmpty ? '*' : '+'}`;
    }
    case 'avoiding':
      return counted(`(?!${sourceOf(idiom.avoided)})${classOf(idiom.run.members)}`, idiom.run);
    default:
      throw new Error(`no source for ${idiom?.kind ?? shape.kind}`);
  }
}

describe("texts written from a shape's parts", () => {
  it('match real patterns', () => assert(realRegexes().reduce((sum, regex) => sum + judgeTexts(regex), 0) > 1000));
  it('match generated patterns', () => {
    let judged = 0;
    const sources = fc.oneof(patterns({ lookarounds: false }), rowsOf(...NEIGHBOURS));
    const property = fc.property(sources, flagSets, (source, flags) => {
      const regex = tryParse(source, flags);
      // A class or a wildcard may take half of a pair, which no text can show.
      if (regex && !source.includes('😀')) judged += judgeTexts(regex);
    });
    fc.assert(property, seeded(600));
    assert(judged > 800, `only ${judged} texts`);
  });
});

describe('a regex rebuilt from a shape', () => {
  const acceptsTheSame = (sources, texts, runs) => {
    const property = fc.property(sources, (source) => {
      const regex = tryParse(source, 'u');
      if (!regex) return;
      const [written, rebuilt] = [source, sourceOf(shapeOfRegex(regex))].map(
        (each) => new RegExp(`^(?:${each})$`, 'u'),
      );
      assert.equal(
        texts.find((text) => written.test(text) !== rebuilt.test(text)),
        undefined,
        `${written} is shown as ${rebuilt}`,
      );
    });
    fc.assert(property, seeded(runs));
  };
  it('accepts the same texts, with any syntax', () => {
    const atoms = ['a', 'a', 'b', ' ', '.', '\\w', '\\W', '\\s', '[ab]', '[^a]', '\\n'];
    acceptsTheSame(patterns({ atoms, references: false }), allTexts(['a', 'b', ' ', '\n'], 4), 300);
  });
  it('accepts the same texts, where parts become idioms', () =>
    acceptsTheSame(rowsOf(...NEIGHBOURS), allTexts(['a', 'b', 'A', '-', '\\', '\n'], 4), 400));
});

describe('the words for a class', () => {
  const ofText = CharSet.ofText;
  const [lower, upper, digits] = [CharSet.range(97, 122), CharSet.range(65, 90), CharSet.range(48, 57)];
  const SETS = {
    letter: lower.union(upper),
    'lowercase letter': lower,
    capital: upper,
    digit: digits,
    'hex digit': digits.union(ofText('abcdefABCDEF')),
    'lowercase hex digit': digits.union(ofText('abcdef')),
    'uppercase hex digit': digits.union(ofText('ABCDEF')),
    whitespace: WHITESPACE,
    space: ofText(' '),
    tab: ofText('\t'),
    newline: ofText('\n'),
    quote: ofText(`"'`),
  };
  const setOf = ({ one: name }) => {
    const [, first, last] = /^\w+ (\w)–(\w)$/.exec(name) ?? [];
    return first ? CharSet.range(first.charCodeAt(0), last.charCodeAt(0)) : SETS[name];
  };
  it('name just its members', () => {
    const members = rowsOf(...String.raw`a-z A-Z 0-9 a-f A-F g-k 1-5 \d \w \s \t \n _ . \- " ' / x \x20`.split(' '));
    const property = fc.property(one('', '^'), members, (negation, inside) => {
      const runs = allShapes(shapeOfRegex(tryParse(`[${negation}${inside}]+`, ''))).filter(
        ({ kind }) => kind === 'run',
      );
      const { isNegated, kinds, marks } = runs[0].members;
      const named = CharSet.unionOf([ofText(marks), ...kinds.map(setOf)]);
      const written = new RegExp(`[${negation}${inside}]`);
      for (let code = 0; code < 300; code++)
        assert.equal(named.has(code) !== isNegated, written.test(String.fromCharCode(code)), `${written} at ${code}`);
    });
    fc.assert(property, seeded(300));
  });
});
