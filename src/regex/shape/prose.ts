// A shape inside a sentence. What is one thing is said in words, and anything else keeps its notation.
import { bareNotationOf, enclosureOf, idiomWords, notationOf, optionsOf } from './notation';
import { listed, type Phrase, phrase } from './phrase';
import { manyOf, runWords, tellsOfEmptiness } from './run-words';
import type { Rule, Shape, ShapeOf } from './shape';

/** Words that take no article. */
const UNCOUNTED = /^(?:\d|any|either|one |no |text|up to|whitespace|inline|U\+|0x)/;

function withArticle(noun: Phrase, article?: 'each'): Phrase {
  const [first] = noun;
  if (first?.style !== 'words' || UNCOUNTED.test(first.text)) return noun;
  return phrase(article ?? (/^(?!uni)[aeiou]/i.test(first.text) ? 'an' : 'a'), ' ', noun);
}

/** Undefined where the shape is more than one thing. */
export function sentenceOf(shape: Shape, article?: 'each'): Phrase | undefined {
  if (enclosureOf(shape).inner !== shape) return undefined;
  const options = optionsOf(shape);
  if (options)
    return options.every(isOneThing)
      ? listed(
          options.map((option) => proseOf(option)),
          'or',
        )
      : undefined;
  switch (shape.kind) {
    case 'literal':
      return shape.text === ' ' ? withArticle(phrase('space'), article) : bareNotationOf(shape);
    case 'run': {
      const words = runWords(shape, true);
      if (shape.until === 'line' || shape.until === 'text') return phrase('the ', words);
      const isSingular = shape.max === 1 || /^(?:word$|identifier)/.test(words[0]?.text ?? '');
      return isSingular ? withArticle(words, article) : words;
    }
    case 'idiom':
      return withArticle(idiomWords(shape.idiom, true), article);
    case 'edge':
      return phrase(`the ${shape.side}${shape.unit === 'line' ? ' of a line' : ''}`);
    case 'repeat': {
      const { body, separator, min, max } = shape;
      const isOfRuns =
        body.kind === 'run' && body.min === 1 && body.max === Infinity && !body.first && !tellsOfEmptiness(body);
      return separator && isOfRuns && min === 1 && max === Infinity
        ? phrase('runs of ', manyOf(body.members, true), ' separated by ', proseOf(separator))
        : undefined;
    }
    default:
      return undefined;
  }
}

/** Whether it can stand in a list without its own commas being taken for the list's. */
function isOneThing(shape: Shape): boolean {
  const words = sentenceOf(shape);
  return (
    words !== undefined &&
    !words.some(({ style, text }) => style === 'words' && /, | or (?!more)| but | without /.test(text))
  );
}

export function proseOf(shape: Shape, article?: 'each'): Phrase {
  const options = optionsOf(shape);
  return (
    sentenceOf(shape, article) ??
    (options
      ? listed(
          options.map((option) => (isOneThing(option) ? proseOf(option) : notationOf(option))),
          'or',
        )
      : bareNotationOf(shape))
  );
}

/** "not followed by a digit". */
export function conditionOf(look: ShapeOf<'look'>): Phrase {
  if (look.rule) return phrase(...ruleSentences([look.rule], true));
  const { body, behind, negate } = look;
  const not = negate ? 'not ' : '';
  if (body.kind === 'edge') return phrase(`${not}at `, proseOf(body));
  return phrase(`${not}${behind ? 'preceded' : 'followed'} by `, proseOf(body));
}

/** Those with the same verb become one sentence. The text as a whole goes without saying, unless `namesSubject`. */
export function ruleSentences(rules: readonly Rule[], namesSubject = false): Phrase[] {
  const sentences = new Map<string, Rule[]>();
  for (const rule of rules) {
    const key = [rule.subject, rule.negate, rule.isOneLine, rule.verb].join();
    sentences.set(key, [...(sentences.get(key) ?? []), rule]);
  }
  return [...sentences.values()].map((own) => {
    const [{ subject, negate, isOneLine, verb }] = own as [Rule];
    const irregular = verb === 'be' ? (negate ? 'is not' : 'is') : verb === 'have' ? 'has' : undefined;
    const finite = irregular ?? (negate ? `does not ${verb}` : verb.replace(/^\w+/, '$&s'));
    const start =
      subject === 'rest' ? `the rest of the ${isOneLine ? 'line' : 'text'} ` : namesSubject ? `the ${subject} ` : '';
    const objects = own.map(({ object, isCount }) => {
      const words = own.length > 1 && !negate && !isOneThing(object) ? notationOf(object) : proseOf(object);
      return phrase(
        words,
        verb === 'contain' && !isCount && object.kind === 'run' && object.min > 1 ? ' in a row' : '',
      );
    });
    return phrase(
      `${start}${finite} `,
      listed(objects, negate ? 'or' : 'and'),
      subject !== 'rest' && isOneLine ? ' on its first line' : '',
    );
  });
}
