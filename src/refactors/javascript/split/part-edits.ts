// The edits that put constants in the place of a pattern's parts.
import ts from 'typescript';
import type { JavaScriptSite } from '../../../languages/javascript/javascript-site';
import { javaScript } from '../../../languages/javascript/language';
import { NOTATIONS } from '../../../languages/javascript/notations';
import { isRegExpHiddenAt } from '../../../languages/javascript/sites/constructors';
import { holdsComment, innermostNodeAt } from '../../../languages/javascript/syntax';
import { haveSameTerms } from '../../../regex/equivalence/same-terms';
import type { Valid } from '../../../site/regex-site';
import { lineStartAt } from '../../../text/lines';
import { linkedEditsOf } from '../../../text/linked-edits';
import { applyEdits, contains, type FileEdit, inFile, replace } from '../../../text/span';
import { NOT_PROVED, type RefactorResult } from '../../refactor';
import type { Part } from '../../split/part';
import { indentAt } from '../../split/code-style';
import { siteOf } from '../../split/address-names';
import { namesOfParts } from '../../split/part-names';
import { editableOf } from '../editable';
import { constantNames, type ConstantsPlace, constantsPlaceOf } from './constants-place';
import { PartCode } from './part-code';

type Site = Valid<JavaScriptSite>;

/** For a regex that is written in one place, which is written anew. */
export function withParts(
  site: Site,
  node: ts.Expression,
  parts: readonly Part[],
  place: ConstantsPlace,
): RefactorResult {
  const { regex, script, span } = site;
  const { text } = script;
  const declined = obstacleAt(node, site);
  if (declined) return { declined };
  const { parent } = node;
  const isSource =
    site.isLiteral && ts.isPropertyAccessExpression(parent) && parent.name.text === 'source' && !place.isOld;
  const names = namesFor(parts, site, place);
  const code = new PartCode(regex, parts, names, { ...place, quotes: site.quotes, keepsSlashes: isSource });
  const before = text.slice(lineStartAt(text, span.start), span.start);
  const after = /^.*/.exec(text.slice(span.end))?.[0] ?? '';
  const head = place.callback && text.slice(place.callback.body.getStart(), span.start);
  const isOnReturn = head !== undefined && !head.includes('\n');
  const around = isOnReturn
    ? { before: `${place.margin}return ${head}`, after, margin: place.margin }
    : { before, after, margin: indentAt(text, span) };
  const space = /[\w$]$/.test(before) ? ' ' : '';
  const use = (marks: readonly string[]): FileEdit =>
    isSource
      ? replace({ ...span, end: parent.end }, space + code.string(marks))
      : replace(span, space + code.expression(around, marks));
  const whole = isSource ? `RegExp(${use(names).text}, '${regex.flags.text}')` : use(names).text;
  return isSame(site, `${code.declarations()};x = ${whole}`)
    ? named(site, names, place, code, use)
    : { declined: NOT_PROVED };
}

/** For a regex that is put together already. Only the string that holds the part changes. */
export function withPartInString(site: Site, part: Part): RefactorResult {
  const { regex, pattern, script } = site;
  const [span] = part.places;
  const piece = pattern.segments.find((segment) => contains(segment, span))?.piece;
  const written = piece?.kind === 'text' ? pattern.toFileEdits([replace(span, '')])?.[0] : undefined;
  if (piece?.kind !== 'text' || written?.file !== script.file)
    return { declined: 'This piece is written in another file.' };
  const place = constantsPlaceOf(innermostNodeAt(script.tree, written.start), script);
  if (typeof place === 'string') return { declined: place };
  const names = namesFor([part], site, place);
  const code = new PartCode(regex, [part], names, { ...place, quotes: site.quotes });
  const quote = piece.notation === NOTATIONS.single ? "'" : piece.notation === NOTATIONS.double ? '"' : undefined;
  const use = ([name = '']: readonly string[]): FileEdit => {
    if (quote === undefined) return replace(written, `\${${name}}`);
    // No empty string is left at either end.
    const [isFirst, isLast] = [written.start === piece.written.start, written.end === piece.written.end];
    const stretch = { ...written, start: written.start - Number(isFirst), end: written.end + Number(isLast) };
    return replace(stretch, `${isFirst ? '' : `${quote} + `}${name}${isLast ? '' : ` + ${quote}`}`);
  };
  const result = named(site, names, place, code, use);
  return 'edits' in result && isSame(site, applyEdits(script.tree.text, result.edits))
    ? result
    : { declined: NOT_PROVED };
}

function obstacleAt(node: ts.Expression, { script, span }: Site): string | undefined {
  if (
    isRegExpHiddenAt(node, script) ||
    script.scopes.occurrencesOf('String').some((name) => ts.isIdentifier(name) && script.scopes.variableOf(name))
  )
    return 'A declaration in this file hides the built-in RegExp or String.';
  if (!ts.isCallExpression(node) && !ts.isNewExpression(node)) return undefined;
  if ((node.arguments?.length ?? 0) > 2) return 'The call has more arguments, which would be lost.';
  return holdsComment(node, script.text.slice(span.start, span.end))
    ? 'The comments inside the call would be lost.'
    : undefined;
}

function namesFor(parts: readonly Part[], site: Site, place: ConstantsPlace): string[] {
  // A regex that is handed to a wrapper goes by the name of the result.
  const holder = ts.findAncestor(site.node, (each) => ts.isVariableDeclaration(each) || ts.isStatement(each));
  const declared =
    holder && ts.isVariableDeclaration(holder) && ts.isIdentifier(holder.name) ? holder.name.text : undefined;
  return constantNames(
    namesOfParts(parts, editableOf(site)),
    site.facts.names[0] ?? declared,
    siteOf(site.regex),
    place,
    site.script,
  );
}

function named(
  { script }: Site,
  names: readonly string[],
  place: ConstantsPlace,
  code: PartCode,
  use: (marks: readonly string[]) => FileEdit,
): RefactorResult {
  const editsWith = (marks: readonly string[]): FileEdit[] => {
    const [declarations, used] = [code.declarations(marks), use(marks)];
    if (place.callback) return [withBlock(place.callback, declarations, used, place, script.text)];
    // An editor may apply two edits at one place in either order.
    return used.start === place.offset
      ? [{ ...used, text: declarations + used.text }]
      : [replace(inFile(script.file, { start: place.offset, end: place.offset }), declarations), used];
  };
  return {
    edits: editsWith(names),
    linkedEdits: () => linkedEditsOf(script.text, names, (marks) => editsWith(marks.map(String))),
  };
}

function withBlock(
  { body, equalsGreaterThanToken: arrow }: ts.ArrowFunction,
  declarations: string,
  used: FileEdit,
  place: ConstantsPlace,
  text: string,
): FileEdit {
  const { lineBreak, margin, indent, semicolon } = place;
  const value = text.slice(body.getStart(), used.start) + used.text + text.slice(used.end, body.end);
  const closing = `${lineBreak}${margin.slice(0, -indent.length)}}`;
  return replace(
    { ...used, start: arrow.end, end: body.end },
    ` {${lineBreak}${margin}${declarations}return ${value}${semicolon}${closing}`,
  );
}

/** The new code is read as any other is, so what holds for it here also holds in the hover and the rules. */
function isSame({ regex, script }: Site, text: string): boolean {
  const { sites } = javaScript.read({ file: script.file, fileType: script.isTypeScript ? 'ts' : 'jsx', text });
  return sites.some(
    (site) => site.regex?.flags.text === regex.flags.text && !site.isLiteral && haveSameTerms(site.regex, regex),
  );
}
