// Each reading is a claim. It is written back as the plainest regex for that claim, and V8 compares the two.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { CharSet } from '../../src/regex/chars/char-set';
import { tryParse } from '../../src/regex/parse';
import { meaningOfChoice, partsOf } from '../../src/regex/explain/readings/parts';
import { seeded } from '../support/arbitraries';
import { realRegexes } from '../support/real-code';
import { allTexts } from '../support/v8-judge';

const one = (...values) => fc.constantFrom(...values);
const joined = (...parts) => fc.tuple(...parts).map((each) => each.join(''));
const code = (character) => `\\u${character.toString(16).padStart(4, '0')}`;
const classOf = (set) => `[${set.ranges.map(([first, last]) => `${code(first)}-${code(last)}`).join('')}]`;
const sourceOf = (elements) => `(?:${elements.map(({ raw }) => raw).join('')})`;
const count = (min, max) => `{${min},${max === Infinity ? '' : max}}`;

function readingsIn(regex) {
  const context = { regex, holes: [] };
  return regex.nodes.flatMap((node) => {
    if (node.type === 'Alternative') return partsOf(node.elements, context).filter((part) => 'meaning' in part);
    const meaning = node.alternatives?.length > 1 && meaningOfChoice(node, context);
    return meaning ? { start: node.start, end: node.end, meaning } : [];
  });
}

function requirementSource(requirement, any, [look]) {
  const { kind, set, what } = requirement;
  if (kind === 'count') return `(?:${any}*${classOf(set)}){${requirement.count}}`;
  if (kind === 'length') return `${any}${count(requirement.min, requirement.max)}(?!${any})`;
  // The words leave open whether an empty text consists only of something.
  if (kind === 'only') return `${classOf(set)}${RegExp(look.alternatives[0].raw).test('') ? '*' : '+'}$`;
  return `${/contains|ends/.test(kind) ? `${any}*` : ''}${sourceOf(what)}${/ends|is/.test(kind) ? '$' : ''}`;
}

function claimedSource({ meaning, elements }) {
  const any = meaning.isOneLine || meaning.subject === 'line' ? '[^\\n]' : '[^]';
  switch (meaning.kind) {
    case 'list': {
      const item = meaning.item instanceof CharSet ? `${classOf(meaning.item)}+` : sourceOf(meaning.item);
      const separator = meaning.separator instanceof CharSet ? classOf(meaning.separator) : sourceOf(meaning.separator);
      return `${item}(?:${separator}${item})${count(meaning.min - 1, meaning.max - 1)}`;
    }
    case 'string': {
      const { escape, canBeEmpty, isOneLine } = meaning.contents;
      const strings = meaning.openings.map((quote) => {
        const escaped = { backslash: '|\\\\.', doubling: `|${quote}${quote}` }[escape] ?? '';
        const plain = `[^${quote}${escape === 'backslash' ? '\\\\' : ''}${isOneLine ? '\\n' : ''}]`;
        return `${quote}(?:${plain}${escaped})${canBeEmpty ? '*' : '+'}${quote}`;
      });
      return `(?:${strings.join('|')})`;
    }
    case 'rest':
      return `${any}${count(elements[0].min, Infinity)}(?!${any})`;
    case 'condition': {
      const place = meaning.subject === 'rest' ? '' : elements[0].kind === 'lookbehind' ? '$' : '^';
      const body = requirementSource(meaning.requirement, any, elements);
      const start = meaning.subject === 'text' ? '(?<![^])' : '^';
      const look = place === '$' ? `(?<=${start}(?=${body})${any}*)` : `(?=${body})`;
      return place + (meaning.negate ? `(?!${look})` : look);
    }
    case 'count':
      return `${classOf(meaning.set)}{${meaning.count}}`;
    case 'repetition':
      return `(?<same>${classOf(meaning.set)})\\k<same>${count(meaning.min - 1, meaning.max - 1)}`;
    default:
      return undefined;
  }
}

/** Checks the readings of generated patterns, and that those of a kind are among them often enough. */
function holds(kind, patterns, characters, { maxLength = 5, runs = 150, flags = one('', '', 'm', 's') } = {}) {
  it(`holds for each ${kind}`, () => {
    const texts = allTexts(characters, maxLength);
    let claims = 0;
    const property = fc.property(patterns, flags, (source, flagText) => {
      const regex = tryParse(source, flagText);
      for (const reading of regex ? readingsIn(regex) : []) {
        if (reading.meaning.kind !== kind) continue;
        claims++;
        const claim = claimedSource(reading);
        const claimed = source.slice(0, reading.start) + claim + source.slice(reading.end);
        const [actual, expected] = [source, claimed].map((each) => new RegExp(each, flagText));
        const differing = texts.find((text) => actual.exec(text)?.[0] !== expected.exec(text)?.[0]);
        assert.equal(differing, undefined, `${actual} is read as ${expected}`);
      }
    });
    fc.assert(property, seeded(runs));
    assert(claims >= runs / 10, `only ${claims} claims`);
  });
}

describe('a reading', () => {
  const item = one('a+', 'aa*', '[ab]+', '[ab][ab]*', 'a', 'a*', 'a{1,2}', '(?:a|b)+', 'ab?', '[a,]+');
  const separator = one(',', ',', ',', ',?', '[, ]', ' *, *', ', ');
  const loop = one('*', '*', '+', '{2}', '{1,2}');
  const twice = fc.tuple(item, item, fc.boolean()).map(([a, b, isSame]) => [a, isSame ? a : b]);
  const lists = fc
    .tuple(twice, separator, loop, one(0, 1, 2))
    .map(
      ([[a, b], s, times, form]) => [`${a}(?:${s}${b})${times}`, `(?:${a}${s})${times}${b}`, a + s + b + s + a][form],
    );
  holds('list', joined(one('^'), lists, one('$')), ['a', 'b', ',', ' '], { maxLength: 6, flags: one('') });

  const plain = one('[^"]', '[^"\\\\]', '[^"\\\\]', '[^"\\\\\\n]', '[^\\\\]', '.', '[^"a]');
  const contents = fc.oneof(
    joined(plain, one('*', '+')),
    joined(one('(?:'), plain, one('|\\\\.', '|\\\\.', '|""'), one(')*', ')+')),
    plain.map((each) => `${each}*(?:\\\\.${each}*)*`),
  );
  const eitherQuote = joined(one(`(["'])(?:(?!\\1)`), one('.', '[^]', '[^\\\\]'), one('', '|\\\\.'), one(')*\\1'));
  const strings = fc.oneof(joined(one('"'), contents, one('"')), eitherQuote);
  holds('string', joined(one('^'), strings, one('$')), ['"', "'", '\\', 'a', '\n'], { flags: one('') });

  const taken = one('.', '.', '[^]', '[^b]');
  const stretch = joined(taken, one('*', '*', '+', '*?', '+?'));
  const stretches = joined(
    one('', 'a', '^'),
    fc.oneof(stretch, joined(one('(?:', '('), stretch, one(')', ')?', ')+'))),
    one('', '', 'b', '$', '$', 'b$', '\\n'),
  );
  holds('rest', stretches, ['a', 'b', 'c', '\n'], { runs: 400 });

  const asked = one('a', '[ab]', 'ab', 'a+', 'a$', 'a.*', 'a.*a', 'b*$', '$', '\\n', '[^a]');
  const body = fc.oneof(
    joined(one('', '.*', '.*', '.*?', '[^]*', '[^a]*', '^.*', '.+'), asked),
    joined(one('(?:.*a)', '(?:[^a]*a)', '.', '[^]'), one('{2}', '{2,}', '{1,3}'), one('', '$')),
  );
  const lookahead = joined(one('(?=', '(?!'), body, one(')'));
  const conditions = fc.oneof(
    joined(one('^', '^', '', 'b'), lookahead, one('', '[ab]*$', '.*$', '[^]*', '^[ab]+')),
    joined(one('^[ab]*', '.*'), one('(?<=', '(?<!'), one('a', 'ab', '[ab]'), one(')$')),
  );
  holds('condition', conditions, ['a', 'b', 'c', '\n'], { runs: 600 });

  holds('repetition', joined(one('(.)', '([ab])', '(a+)'), one('\\1', '\\1+', '\\1{2}', '\\1*')), ['a', 'b', 'c'], {
    runs: 30,
  });
  holds('count', joined(one('^'), one('\\d', '[0-9]', '\\w'), one('\\d', '[0-9]\\d', '\\w'), one('$')), ['1', 'a'], {
    runs: 30,
  });
});

describe('a range of numbers', () => {
  const DIGIT_TEXTS = allTexts([...'0123456789'], 4);
  const isInRange = ({ first, last, except, padding, width }, text) => {
    const value = Number(text);
    const isWritten = {
      none: text === String(value),
      required: text.length === width,
      optional: text !== '' && text.length <= width,
    }[padding];
    return isWritten && first <= value && value <= last && !except.includes(value);
  };
  const checkedRanges = (regex) =>
    readingsIn(regex).filter(({ start, end, meaning: { range } }) => {
      const part = range && new RegExp(`^(?:${regex.source.slice(start, end)})$`);
      const wrong = range && DIGIT_TEXTS.find((text) => part.test(text) !== isInRange(range, text));
      assert.equal(wrong, undefined, `${part} is read as ${JSON.stringify(range)}`);
      return range;
    }).length;

  it('holds just the numbers that V8 accepts', () => {
    const digit = one('\\d', '\\d', '[1-9]', '[0-5]', '[12]', '0', '1', '2', '0?', '[01]?', '[1-9]?', '\\d?');
    const alternative = fc.array(digit, { minLength: 1, maxLength: 3 }).map((each) => each.join(''));
    let claims = 0;
    const property = fc.property(fc.array(alternative, { minLength: 1, maxLength: 3 }), (alternatives) => {
      claims += checkedRanges(tryParse(alternatives.join('|'), ''));
    });
    fc.assert(property, seeded(400));
    assert(claims > 50);
  });

  it('does so in real patterns', () =>
    assert(realRegexes().reduce((sum, regex) => sum + checkedRanges(regex), 0) > 50));
});
