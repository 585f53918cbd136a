// Patterns that no call of `RegExp` shows: those of known libraries, and those that the project or a comment points out.
import { mayHoldDeclared } from '../../../site/declared-patterns';
import type { Piece } from '../../../site/pieces';
import type { SourceText } from '../../../site/source-file';
import { mayHoldJestOptions } from '../../schema/jest';
import type { JavaScriptSite } from '../javascript-site';
import type { Script } from '../script';
import { declaredSites } from './declared-strings';
import { jestSites } from './jest-strings';
import { markedSites, mayHoldMarker } from './marked-strings';
import { mongoSites } from './mongo-strings';
import { mayHoldRegexMaker, regexMakerSites } from './regex-makers';

export function mayHoldIndirectSite({ file, text, declaredPatterns }: SourceText): boolean {
  return (
    text.includes('$regex') ||
    mayHoldRegexMaker(text) ||
    mayHoldJestOptions(file, text) ||
    mayHoldMarker(text) ||
    mayHoldDeclared(text, declaredPatterns)
  );
}

/** A string that is all part of another site gets none of its own. Those that know more of it come first. */
export function withIndirectSites(direct: readonly JavaScriptSite[], script: Script): JavaScriptSite[] {
  const sites = [...direct, ...regexMakerSites(script)];
  const strings = [mongoSites, jestSites, declaredSites, markedSites].flatMap((find) => find(script));
  const taken = new Set(strings.length > 0 ? sites.flatMap(placesOf) : []);
  for (const site of strings) {
    const places = placesOf(site);
    if (site.pattern.segments.length > 0 && places.every((place) => taken.has(place))) continue;
    sites.push(site);
    for (const place of places) taken.add(place);
  }
  return sites;
}

/** Where its text is written, and for one that is all unknown, where that is. */
function placesOf({ pattern }: JavaScriptSite): string[] {
  const pieces = pattern.segments.map(({ piece }) => piece);
  const isWritten = (piece: Piece): boolean => piece.kind === 'text' && !piece.isImplied && piece.text !== '';
  const telling = pieces.some(isWritten) ? pieces.filter(isWritten) : pieces.filter(({ kind }) => kind === 'hole');
  return telling.map(({ written }) => `${written.start} ${written.file}`);
}
