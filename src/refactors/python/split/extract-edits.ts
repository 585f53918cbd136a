// Gives a piece of a pattern a constant of its own, which its string is then joined with.
import { StringNotation } from '../../../languages/python/notations';
import type { PythonSite } from '../../../languages/python/python-site';
import { isFunction } from '../../../languages/python/syntax';
import { compactText, holdsLayout } from '../../../regex/inspections/layout';
import type { Valid } from '../../../site/regex-site';
import { lineStartAt } from '../../../text/lines';
import { linkedEditsOf } from '../../../text/linked-edits';
import { applyEdits, contains, type FileEdit, replace, type Span } from '../../../text/span';
import { wordsOf } from '../../group-names/words';
import { NOT_PROVED, type RefactorResult, SHARED_TEXT } from '../../refactor';
import { indentAt, styleOf } from '../../split/code-style';
import { namesOfParts } from '../../split/part-names';
import { editableOf } from '../editable';
import { sitesIn } from '../../../languages/python/sites/find-sites';
import { hasSameRegex, IN_F_STRING, statementOf } from './pattern-string';

export function withExtractedPart(site: Valid<PythonSite>, span: Span): RefactorResult {
  const { regex, pattern, module } = site;
  const { text } = module;
  const piece = pattern.segments.find((segment) => contains(segment, span))?.piece;
  const [written] = pattern.toFileEdits([replace(span, '')]) ?? [];
  if (piece?.kind !== 'text' || !(piece.notation instanceof StringNotation) || !written)
    return { declined: SHARED_TEXT };
  if (regex.pattern.comments?.some((comment) => contains(span, comment)))
    return { declined: 'The comments in this piece would be lost.' };
  if (module.nodes.some((node) => node.type === 'interpolation' && contains(node, written)))
    return { declined: IN_F_STRING };
  const { prefix, quote } = piece.notation;
  const statement = statementOf(module.nodes.findLast((node) => contains(node, written)) ?? site.maker.call);
  const isInClass = statement?.parent?.parent?.type === 'class_definition';
  if (!statement || isInClass || text.slice(lineStartAt(text, statement.start), statement.start).trim() !== '')
    return {
      declined:
        'There is no place for a constant right before this statement. Move the regex to a line of the module or of a function first.',
    };

  const words = wordsOf(namesOfParts([{ places: [span] }], editableOf(site))[0]?.name ?? '');
  const base =
    statement.closest(isFunction) && !isFunction(statement)
      ? [...words, 'pattern'].join('_')
      : words.join('_').toUpperCase();
  const taken = new Set(module.nodes.flatMap(({ type, text: name }) => (type === 'identifier' ? name : [])));
  let name = base;
  for (let copy = 2; taken.has(name); copy++) name = `${base}_${copy}`;

  const source = holdsLayout(regex, span) ? compactText(regex, span) : regex.source.slice(span.start, span.end);
  const own = new StringNotation(
    site.isBytes ? 'rb' : 'r',
    source.includes(quote.charAt(0)) ? (quote.startsWith('"') ? "'" : '"') : quote.charAt(0),
  );
  const margin = indentAt(text, statement);
  // The comments above the statement may hold its examples.
  const above =
    /(?:^[ \t]*#(?!!|.*coding[:=]).*\r?\n)*[ \t]*$(?![^])/m.exec(
      text.slice(Math.max(0, lineStartAt(text, statement.start) - 4_000), statement.start),
    )?.[0] ?? '';
  const offset = lineStartAt(text, statement.start - above.length);
  const [isFirst, isLast] = [written.start === piece.written.start, written.end === piece.written.end];
  const isAlone = module.nodes.every((node) => node.type !== 'concatenated_string' || !contains(node, written));
  const [dropsStart, dropsEnd] = [isFirst && isAlone, isLast && isAlone];
  const stretch = {
    ...written,
    start: written.start - (dropsStart ? prefix.length + quote.length : 0),
    end: written.end + (dropsEnd ? quote.length : 0),
  };
  const editsWith = (mark = name): FileEdit[] => [
    replace(
      site.spanOf({ start: offset, end: offset }),
      `${margin}${mark} = ${own.prefix}${own.quote}${own.encode(source)}${own.quote}${styleOf(text).lineBreak}`,
    ),
    replace(stretch, `${dropsStart ? '' : `${quote} + `}${mark}${dropsEnd ? '' : ` + ${prefix}${quote}`}`),
  ];
  const edits = editsWith();
  return hasSameRegex(
    site,
    applyEdits(text, edits),
    sitesIn(module).findIndex(({ span: own }) => own.start === site.span.start),
  )
    ? { edits, linkedEdits: () => linkedEditsOf(text, [name], ([mark]) => editsWith(mark)) }
    : { declined: NOT_PROVED };
}
