// Libraries that make a native regex: arkregex's `regex('…', 'g')`, and the `regex` package's template tag.
import ts from 'typescript';
import { type ParseResult, tryParse } from '../../../regex/parse';
import type { OutOfView } from '../../../site/out-of-view';
import { type Piece, textPiece } from '../../../site/pieces';
import { applyEdits, type Edit, type FileEdit, inFile, insertAfter, replace } from '../../../text/span';
import { JavaScriptSite } from '../javascript-site';
import { stringLiteral } from '../notations';
import { moduleOf } from '../scope/module-of';
import type { Script } from '../script';
import { callOf, keyText, spanOf } from '../syntax';
import { implied } from './attributes';
import { foldString, type RegexPieces } from './folding';
import { readTag, tagNotation } from './tag-notation';

/** By the package that exports a `regex`. */
const MAKERS = new Map([
  ['regex', tagSite],
  ['arkregex', arkSite],
  ['arktype', arkSite],
]);

/** Atomic groups, possessive counts, subroutines, definitions and recursion. The tag rewrites them. */
const EXTENSION = /\(\?[>(R]|[*+?}]\+|\\g</;

export function mayHoldRegexMaker(text: string): boolean {
  return [...MAKERS.keys()].some((name) => text.includes(`'${name}'`) || text.includes(`"${name}"`));
}

export function regexMakerSites(script: Script): JavaScriptSite[] {
  return script.scopes.occurrencesOf('regex').flatMap((name) => {
    const { parent } = name;
    const isBinding =
      (ts.isImportSpecifier(parent) || ts.isBindingElement(parent)) && (parent.propertyName ?? parent.name) === name;
    const isMember = ts.isPropertyAccessExpression(parent) && parent.name === name;
    const local = isBinding ? parent.name : isMember ? parent.expression : undefined;
    if (!local || !ts.isIdentifier(local)) return [];
    const siteOf = MAKERS.get(moduleOf(local, script) ?? '');
    if (!siteOf) return [];
    const uses = isMember ? [parent] : (script.scopes.variableOf(local)?.reads ?? []);
    return uses.flatMap((use) => siteOf(use, script) ?? []);
  });
}

/** Its uses are followed within its file. The refactorings that would replace the call leave it alone. */
class MadeSite extends JavaScriptSite {
  constructor(script: Script, maker: ts.Expression, pieces: RegexPieces, unreadReason?: string) {
    super(script, { argument: maker, method: 'regex', staysString: true }, pieces, unreadReason);
  }

  override get exposure(): OutOfView | undefined {
    return this.usage.exports.length > 0
      ? { where: 'in other files', cause: 'a regex that a library makes is not followed there' }
      : undefined;
  }
}

class ArkSite extends MadeSite {
  override edit(patternEdits: readonly Edit[], flags = this.flags): FileEdit[] | undefined {
    const inPattern = this.pattern.toFileEdits(patternEdits);
    if (!inPattern || flags === undefined || flags === this.flags) return inPattern;
    const [first, second] = this.expression && ts.isCallExpression(this.expression) ? this.expression.arguments : [];
    if (!first || this.flags === undefined) return undefined;
    const literal = stringLiteral(flags, this.quotes);
    return [...inPattern, second ? replace(spanOf(second), literal) : insertAfter(spanOf(first), `, ${literal}`)];
  }
}

/** `regex.as` and `regex.cast` differ only in their types. */
function arkSite(maker: ts.Expression, script: Script): JavaScriptSite | undefined {
  const { parent } = maker;
  const call = callOf(ts.isPropertyAccessExpression(parent) && /^(?:as|cast)$/.test(parent.name.text) ? parent : maker);
  const [source, flags] = call?.arguments ?? [];
  return (
    call && source && new ArkSite(script, call, { pattern: piecesOf(source, script), flags: piecesOf(flags, script) })
  );
}

function piecesOf(expression: ts.Expression | undefined, script: Script): Piece[] {
  if (!expression) return [];
  const hole = { kind: 'hole', expression, written: spanOf(expression), via: [] } as const;
  return foldString(expression, script)?.segments.map(({ piece }) => piece) ?? [hole];
}

class TagSite extends MadeSite {
  override readonly editLimits =
    'The regex tag sets the v flag and has only named groups. Change its flags, and a part with comments or line breaks, in the file.';

  override edit(patternEdits: readonly Edit[], flags = this.flags): FileEdit[] | undefined {
    const wanted = tryParse(applyEdits(this.pattern.text, patternEdits), this.certainFlags);
    const isNumbered =
      wanted?.groups.some(({ name }) => !name) || /\\[1-9]/.test(wanted?.source.replaceAll('\\\\', '') ?? '');
    const edits = flags === this.flags && !isNumbered ? this.pattern.toFileEdits(patternEdits) : undefined;
    // An edit would take the layout and the comments within it along.
    return edits?.some(({ start, end }) => /[#\n]/.test(this.script.text.slice(start, end))) ? undefined : edits;
  }

  protected override parse(): ParseResult {
    const result = super.parse();
    return result.kind === 'invalid' && EXTENSION.test(this.pattern.text)
      ? { kind: 'past-limit', reason: "the regex tag's atomic groups, possessive counts and subroutines are not read" }
      : result;
  }
}

/** ``regex`…` ``, ``regex('g')`…` `` or ``regex({ flags: 'g' })`…` ``. */
function tagSite(maker: ts.Expression, script: Script): JavaScriptSite | undefined {
  const call = callOf(maker);
  const tagged = (call ?? maker).parent;
  if (!ts.isTaggedTemplateExpression(tagged) || !/[^]`$/.test(tagged.template.getText())) return undefined;
  const [given] = call?.arguments ?? [];
  const options = given && ts.isObjectLiteralExpression(given) ? given.properties : undefined;
  const option = options?.find(({ name }) => keyText(name) === 'flags');
  const letters = options ? (option && ts.isPropertyAssignment(option) ? option.initializer : undefined) : given;
  // Options can turn the implicit flags off, and add syntax.
  const isPlain =
    (options?.length ?? 0) === (options && letters ? 1 : 0) && (!letters || !!options || !!foldString(letters, script));
  const flags = [...piecesOf(letters, script), implied('v', tagged.end, script)];
  const reason = isPlain ? undefined : "the regex tag's options can change its syntax";
  return new TagSite(script, tagged, { pattern: tagPieces(tagged.template, script), flags }, reason);
}

/** The tag escapes or encloses what is put into it, so a hole has no expression for a rule to suspect. */
function tagPieces(template: ts.TemplateLiteral, { file, text }: Script): Piece[] {
  let depth = 0;
  const part = (token: ts.TemplateLiteralLikeNode): Piece => {
    const closer = ts.isTemplateHead(token) || ts.isTemplateMiddle(token) ? '${' : '`';
    const written = inFile(file, { start: token.getStart() + 1, end: token.end - closer.length });
    const piece = textPiece(text, written, tagNotation(depth));
    ({ depth } = readTag(text.slice(written.start, written.end), depth));
    return piece;
  };
  if (!ts.isTemplateExpression(template)) return [part(template)];
  return [
    part(template.head),
    ...template.templateSpans.flatMap(({ expression, literal }): Piece[] => [
      { kind: 'hole', written: spanOf(expression), via: [] },
      part(literal),
    ]),
  ];
}
