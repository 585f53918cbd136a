import ts from 'typescript';
import { remembered } from '../../../flow/remembered';
import type { JavaScriptSite } from '../../../languages/javascript/javascript-site';
import type { Refactor } from '../../refactor';
import { MAX_LENGTH, MIN_LENGTH, NO_SEAMS, partsOf, PROSE } from '../../split/choose-parts';
import type { Part } from '../../split/part';
import { widthOf } from '../../split/code-style';
import { isProse } from '../../split/seams';
import { selectedPiece } from '../../split/selection';
import { editableOf } from '../editable';
import { constantsPlaceOf } from './constants-place';
import { withPartInString, withParts } from './part-edits';

/** About what a part's line takes besides its pattern. */
const DECLARATION_LENGTH = 16;

export const split: Refactor<JavaScriptSite> = {
  id: 'split',
  title: 'Split into named parts',
  description:
    'Turns a pattern of 50 characters or more into a few constants, and one expression that joins them. It ' +
    '[cuts at the seams](splitting.md), and writes a repeated part once. The names are [tab stops](#tab-stops).',
  example: {
    before: String.raw`const LINK = /^https?:\/\/([a-z\d-]+(?:\.[a-z\d-]+)+)(\/[\w.~%\/-]*)?\?([\w=&%+-]+)$/i;`,
    after: [
      'const HOST = /[a-z\\d-]+(?:\\.[a-z\\d-]+)+/.source;',
      'const PATH = /\\/[\\w.~%\\/-]*/.source;',
      'const QUERY = /[\\w=&%+-]+/.source;',
      "const LINK = new RegExp(String.raw`^https?://(${HOST})(${PATH})?\\?(${QUERY})$`, 'i');",
    ].join('\n'),
  },
  // The editor asks again each time that the cursor moves.
  apply: remembered((site: JavaScriptSite) => {
    if (!site.isValid() || !site.node || site.regex.source.length < MIN_LENGTH || !isWrittenInPlace(site))
      return undefined;
    if (site.regex.source.length > MAX_LENGTH) return { declined: 'This pattern is too long to split.' };
    if (isProse(site.regex)) return { declined: PROSE };
    const place = constantsPlaceOf(site.node, site.script);
    if (typeof place === 'string') return { declined: place };
    const parts = partsOf(editableOf(site), place.width - widthOf(place.margin) - DECLARATION_LENGTH);
    if (parts.length === 0) return { declined: NO_SEAMS };
    return withParts(site, site.node, parts, place);
  }),
};

export const extractPart: Refactor<JavaScriptSite> = {
  id: 'part',
  family: 'extract',
  title: 'Extract part',
  description: 'Gives the selected piece of a pattern a constant of its own, where that piece is a whole sub-pattern.',
  example: {
    before: String.raw`const SIZE = /^«\d+(?:\.\d+)?» ?[km]b$/i;`,
    after: "const SIZE_NUMBER = /\\d+(?:\\.\\d+)?/.source;\nconst SIZE = new RegExp(`^${SIZE_NUMBER} ?[km]b$`, 'i');",
  },
  apply(site, _, selection) {
    const span = site.isValid() && site.node ? selectedPiece(site, selection) : undefined;
    if (!site.isValid() || !site.node || span === undefined) return undefined;
    if (typeof span === 'string') return { declined: span };
    if (span.end - span.start === site.regex.source.length) return undefined;
    const part: Part = { text: site.regex.source.slice(span.start, span.end), places: [span] };
    if (!site.isLiteral) return withPartInString(site, part);
    const place = constantsPlaceOf(site.node, site.script);
    return typeof place === 'string' ? { declined: place } : withParts(site, site.node, [part], place);
  },
};

/** As a literal, or as strings in the call itself. */
function isWrittenInPlace({ node, pattern, isComplete }: JavaScriptSite): boolean {
  const [argument] = node && 'arguments' in node ? (node.arguments ?? []) : [];
  const isComputed = argument !== undefined && ts.isCallExpression(argument);
  return isComplete && !isComputed && pattern.segments.every(({ piece }) => piece.via.length === 0);
}
