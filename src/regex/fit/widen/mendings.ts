// The edits that make a pattern allow a deviation. The most natural comes first, and each cost is what it adds to that.
import { insert, replace } from '../../../text/span';
import type { Regex } from '../../regex';
import { quantifierText, recount } from '../../repairs/pattern-text';
import type * as AST from '../../syntax/ast';
import { modeAt } from '../../syntax/flags';
import { isSpace } from '../kinds';
import { sourceFor } from '../samples/lines';
import { optional } from '../samples/style';
import { characterOf, classOf, literalSource, memberSource } from '../spelling';
import { quoted, shown, type Step, step } from '../step';
import { widerClasses } from './classes';
import type { Deviation } from './deviation';

/** `alike` are the deviations at the same place, with the first among them. */
export function mendingsOf(deviation: Deviation, alike: readonly Deviation[], regex: Regex): Step[] {
  switch (deviation.kind) {
    case 'character':
      return widerClasses(
        deviation.node,
        [...new Set(alike.flatMap((each) => ('text' in each ? each.text : [])))],
        regex,
      );
    case 'count':
      return widerCounts(
        deviation.node,
        alike.flatMap((each) => ('rounds' in each ? each.rounds : [])),
      );
    case 'gap':
      return optionalParts(deviation.node, deviation.last, regex);
    case 'extra':
      return insertions(deviation, regex);
    case 'word': {
      const { node, text } = deviation;
      const end = node.alternatives.at(-1)?.end ?? node.end - 1;
      return [step(`Add ${quoted(text)} to ${shown(node.raw)}`, 0, insert(end, `|${text}`))];
    }
    case 'synonym': {
      const { node, last, text } = deviation;
      const title = `Allow ${quoted(text)} for ${shown(regex.source.slice(node.start, last.end))}`;
      const row = node.parent;
      const isAlone =
        row.type === 'Alternative' && row.parent.type !== 'Pattern' && row.start === node.start && row.end === last.end;
      return [
        isAlone
          ? step(title, 0, insert(last.end, `|${text}`))
          : step(title, 0, insert(node.start, '(?:'), insert(last.end, `|${text})`)),
      ];
    }
    case 'assertion':
      return [step(`Remove ${shown(deviation.node.raw)}`, 0, replace(deviation.node, ''))];
  }
}

function widerCounts(node: AST.QuantifiableElement | AST.Quantifier, rounds: readonly number[]): Step[] {
  const { min, max, element } = node.type === 'Quantifier' ? node : { min: 1, max: 1, element: node };
  const [least, most] = [Math.min(min, ...rounds), Math.max(max, ...rounds)];
  // An exact count is meant, and an upper limit is often a guess.
  const limits = most === max ? [max] : min === max && min > 1 ? [most, Infinity] : [Infinity, most];
  return limits.map((limit, at) => {
    const count = quantifierText(least, limit);
    const edit = node.type === 'Quantifier' ? recount(node, least, limit) : insert(node.end, count);
    return step(`Change ${shown(node.raw)} to ${shown(element.raw + edit.text)}`, 2 * at, edit);
  });
}

function optionalParts(first: AST.Element, last: AST.Element, { source }: Regex): Step[] {
  const title = `Make ${shown(source.slice(first.start, last.end))} optional`;
  if (first === last && first.type !== 'Quantifier') return [step(title, 0, insert(last.end, '?'))];
  if (first === last && first.type === 'Quantifier' && first.min === 1)
    return [step(title, 0, recount(first, 0, first.max))];
  return [step(title, 0, insert(first.start, '(?:'), insert(last.end, ')?'))];
}

function insertions({ node, index, text }: Extract<Deviation, { kind: 'extra' }>, { flags }: Regex): Step[] {
  const [previous, next] = [node.elements[index - 1], node.elements[index]];
  const mode = modeAt(node, flags);
  const isAtEnd = !next || (next.type === 'Assertion' && next.kind === 'end');
  const isAtStart = !previous || (previous.type === 'Assertion' && previous.kind === 'start');
  const place = isAtStart && next ? `before ${shown(next.raw)}` : previous ? `after ${shown(previous.raw)}` : '';
  const isOutermost = node.parent.type === 'Pattern';
  const where = isOutermost && isAtEnd ? 'at the end' : isOutermost && isAtStart ? 'at the start' : place;
  const offset = previous?.end ?? node.start;
  const allow = (what: string, source: string, cost: number): Step =>
    step(`Allow ${what} ${where}`.trim(), cost, insert(offset, source));
  const literal = literalSource(text, flags, mode);
  const exact = allow(quoted(text), text.length === 1 ? `${literal}?` : `(?:${literal})?`, 0);
  if (text === '\r') return [exact];
  if (isSpace(text))
    return [
      allow('white space', '\\s*', 0),
      ...(/^[ \t]+$/.test(text) ? [allow('spaces and tabs', '[ \\t]*', 2)] : []),
      { ...exact, cost: 3 },
    ];
  if (text.length === 1 && !/\d/.test(text)) return [exact];
  const closer = characterOf(next);
  const untilCloser =
    closer !== undefined && '>)]}'.includes(closer) && !text.includes(closer) && /^\s/.test(text)
      ? [allow(`more, such as ${quoted(text)},`, `(?:\\s${classOf([memberSource(closer, flags)], flags, true)}*)?`, 0)]
      : [];
  const like = /^[?#]./.test(text) && isAtEnd ? `${literalSource(text.charAt(0), flags, mode)}.*` : undefined;
  // Beside an exact count, the length of a number is likely to be exact too.
  const isCounted = previous?.type === 'Quantifier' && previous.min === previous.max && /^\W\d+$/.test(text);
  const general = like ?? sourceFor([text], { flags, mode, fit: isCounted ? 'shape' : 'kinds' });
  const orEnd =
    like && next && flags.call !== 'fullmatch'
      ? [
          step(
            `Allow ${quoted(text.charAt(0))} and more at the end`,
            1,
            insert(next.start, '(?:'),
            insert(next.end, `|${like.slice(0, -2)})`),
          ),
        ]
      : [];

  return [
    ...untilCloser,
    allow(`a part like ${quoted(text)}`, optional(general), untilCloser.length),
    ...orEnd,
    { ...exact, cost: 8 },
  ];
}
