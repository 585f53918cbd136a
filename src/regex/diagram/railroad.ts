// A pattern as a railroad diagram. Each part carries its span in `data-start` and `data-end`.
import { shorten } from '../../text/quoting';
import type { Span } from '../../text/span';
import type { Regex } from '../regex';
import { classNoun } from '../explain/classes';
import type { ExplainContext } from '../explain/context';
import { type LiteralRun, runText, withLiteralRuns } from '../explain/literal-runs';
import { headingOf } from '../explain/outline';
import { conditionOf, isOptional, mannerOf, positionOf, referenceOf, specialWords, timesOf } from '../explain/phrases';
import type * as AST from '../syntax/ast';
import type { Container } from '../syntax/tree';
import type { SvgNode } from './svg';
import {
  box,
  choice,
  diagram,
  DIAGRAM_MARGIN,
  framed,
  grouped,
  repetition,
  rowsOf,
  sequence,
  type Track,
} from './tracks';

export const MAX_DIAGRAM_NODES = 5_000;
const LINE_LENGTH = 22;

/**
 * A pattern wider than `maxWidth` is wrapped between its outermost parts. Undefined for one of more than
 * `MAX_DIAGRAM_NODES` nodes.
 */
export function railroadOf(regex: Regex, maxWidth = Infinity): SvgNode | undefined {
  if (regex.nodes.length > MAX_DIAGRAM_NODES) return undefined;
  return diagram(rowsOf(partsOf(regex.pattern, { regex, holes: [] }), maxWidth - DIAGRAM_MARGIN));
}

/** The tracks that stand in sequence in it. A choice is one. */
function partsOf({ alternatives }: Container, context: ExplainContext): Track[] {
  const options = alternatives.map(({ elements }) =>
    withLiteralRuns(elements, context).map((part) => trackOf(part, context)),
  );
  return options.length === 1 && options[0] ? options[0] : [choice(options.map(sequence))];
}

function marked(track: Track, { start, end }: Span, kind: string, description: string): Track {
  return grouped(track, { class: `part ${kind}`, 'data-start': start, 'data-end': end, 'aria-label': description });
}

function trackOf(part: AST.Element | LiteralRun, context: ExplainContext): Track {
  const leaf = (kind: string, text: string, lines = wrapped(text)): Track =>
    marked(box(lines, kind === 'position'), part, kind, text);
  if ('text' in part) return leaf('literal', runText(part), [shorten(runText(part), 48)]);
  if (part.type === 'Conditional') {
    const condition = `if ${conditionOf(part.condition, context)}`;
    const branches = [condition, 'otherwise'].map((caption, index) => {
      const parts = withLiteralRuns(part.alternatives[index]?.elements ?? [], context);
      return framed(sequence(parts.map((each) => trackOf(each, context))), caption);
    });
    return marked(choice(branches), part, 'group-frame', condition);
  }
  if ('alternatives' in part) {
    const heading = headingOf(part, context);
    const inner = sequence(partsOf(part, context));
    return heading === '' ? inner : marked(framed(inner, heading), part, 'group-frame', heading);
  }
  switch (part.type) {
    case 'Quantifier': {
      const times = timesOf(part, context) + mannerOf(part, context);
      // The rails alone say `?`, `*` and `+`.
      const isPlain = part.greedy && (isOptional(part) || (part.min <= 1 && part.max === Infinity));
      const usual = isPlain ? '' : part.min <= 1 && part.max === Infinity ? 'as few as possible' : times;
      const caption = part.possessive && isPlain ? 'possessive' : usual;
      return marked(
        repetition(trackOf(part.element, context), part.min === 0, part.max > 1, caption),
        part,
        'repeat',
        times,
      );
    }
    case 'Assertion':
      return leaf('position', positionOf(part, context).replace(/^(?:the|a) /, ''));
    case 'Special':
      return leaf('reference', specialWords(part));
    case 'Backreference':
      return leaf('reference', referenceOf(part, context).replace(/^the /, ''));
    default:
      return leaf(
        part.type === 'Character' ? 'literal' : 'set',
        classNoun(part, context).one.replace(/^an? (?!.*(?:,| or ))/, ''),
      );
  }
}

function wrapped(text: string): string[] {
  const lines: string[] = [];
  for (const word of shorten(text, 200).split(' ')) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + word.length < LINE_LENGTH) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(word);
  }
  return lines;
}
