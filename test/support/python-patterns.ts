// Generated patterns in Python's dialect, and what CPython makes of them.
import fc from 'fast-check';
import { tryParse } from '../../src/regex/parse';
import { pythonKey } from '../../src/regex/dialects/python/flags';

export const one = (...values) => fc.constantFrom(...values);
export const joined = (...parts) => fc.tuple(...parts).map((each) => each.join(''));

export function pythonRegex(source, { letters = '', isBytes = false, call = 'search' } = {}) {
  return tryParse(source, pythonKey({ letters, isBytes, call }));
}

/** Python code that defines `compiled`, which takes a pattern as `pythonRegex` does. */
export const COMPILED = `
def compiled(source, options):
    flags = sum(getattr(re, letter.upper()) for letter in options.get('letters', ''))
    return re.compile(source.encode('latin-1') if options.get('isBytes') else source, flags)
`;

const ATOMS = String.raw`a a a b A 1 . \w \W \d \s \S [ab] [^a] [a-z1] []a] [^\W\d] \n \x20 é`.split(' ');
const COUNTS = ['', '', '', '', '*', '+', '?', '*?', '+?', '??', '{2}', '{1,2}', '{,2}', '{2,}', '{1,3}?'];
const POSSESSIVE = ['*+', '++', '?+', '{1,2}+', '{2}+'];

export function pythonPatterns({ atoms = ATOMS, references = true, depth = 2 } = {}) {
  const count = one(...COUNTS, ...COUNTS, ...POSSESSIVE);
  const sequence = (level) => {
    const inner = level > 0 && choice(level - 1);
    const fixed = joined(one('', '', '\\b', '(a|.)', '(?>a|b)'), one(...atoms), one('', '', '{2}', '$'));
    const element = fc.oneof(
      { weight: 12, arbitrary: joined(one(...atoms), count) },
      { weight: 2, arbitrary: one('^', '$', '$', '\\b', '\\B', '\\A', '\\Z') },
      { weight: 1, arbitrary: joined(one('(?<=', '(?<!'), fixed, one(')')) },
      ...(references ? [{ weight: 1, arbitrary: joined(one('\\1', '\\1', '\\2'), one('(?:)', '*', '?')) }] : []),
      ...(inner
        ? [
            { weight: 7, arbitrary: joined(one('(', '(', '(', '(?:', '(?:', '(?>', '(?i:'), inner, one(')'), count) },
            { weight: 1, arbitrary: joined(one('(?=', '(?!'), inner, one(')')) },
          ]
        : []),
      ...(inner && references
        ? [{ weight: 1, arbitrary: joined(one('(?(1)', '(?(2)'), sequence(level - 1), one(')', '|a)', '|b*)')) }]
        : []),
    );
    return fc.array(element, { minLength: level === depth ? 1 : 0, maxLength: 3 }).map((parts) => parts.join(''));
  };
  const choice = (level) => fc.array(sequence(level), { minLength: 1, maxLength: 2 }).map((each) => each.join('|'));
  return references ? joined(one('', '', '(a)?', '(\\w|)'), choice(depth)) : choice(depth);
}

export const calls = one('search', 'search', 'match', 'fullmatch');

const run = joined(
  one('a', 'a', ' ', '\\s', '\\w', '[a ]', '.', '[^b]', '(a)', '(?:a|\\w)'),
  one('*', '*', '+', '+', '+', '*?', '+?', '{2,}', '++', '*+', '?'),
);
const filler = one(...'   a b b b? \\s? $ $ \\Z ^ \\b (?!a) (?=b) (?<=a) (?:b|$) (?>a|ab)'.split(' '));
const runs = joined(one('', '', '', 'b?', 'a?', '^', '\\b', 'a*+'), run, filler, fc.oneof(one(''), run), filler);

/** Loops in a row and in each other, of which many share a text. */
export const slowPatterns = fc.oneof(
  runs,
  joined(runs, one('|'), fc.oneof(runs, filler)),
  joined(
    one('(', '(?:', '(?:', '(?:b|', '(?>'),
    fc.oneof(runs, joined(run, filler)),
    one(')', ')?', ')+', ')+', ')*', '|)*'),
    filler,
  ),
);
