import ts from 'typescript';
import { sourceOf } from '../../flow/texts/origins';
import type { Usage } from '../../regex/edge-cases/surprise';
import { regexLiteral } from '../../regex/dialects/javascript/literal';
import { type ParseResult, parseRegex, tryParse } from '../../regex/parse';
import { newProblemUnder } from '../../regex/translation/portability';
import { EmbeddedText } from '../../site/embedded-text';
import type { GroupRead, StringUse, Template, UnpackedGroup } from '../../site/group-reads';
import { type OutOfView, UNSEARCHED, type Uses } from '../../site/out-of-view';
import { RegexSite } from '../../site/regex-site';
import type { UseFacts } from '../../site/use-facts';
import {
  applyEdits,
  type Edit,
  type FileEdit,
  type FileSpan,
  insertAfter,
  insertBefore,
  replace,
  type Span,
} from '../../text/span';
import { type DistantReaders, distantReadersOf, type Entry } from './groups/distant-readers';
import { groupReadsOf, mayReadGroups } from './groups/group-reads';
import { plainReadsOf } from './groups/plain-reads';
import { stringUsesOf } from './groups/string-uses';
import { unpackedGroupsOf } from './groups/unpacked-groups';
import { NOTATIONS, stringLiteral } from './notations';
import { isPartOf } from './modules/exports';
import type { ImportStep } from './modules/origins';
import { type FindImporters, reachOf } from './modules/reach';
import { quotesAt } from './quotes';
import type { Script } from './script';
import { isRegExpHiddenAt, type RegExpCall } from './sites/constructors';
import { flagChoicesOf } from './sites/flag-choices';
import type { RegexPieces } from './sites/folding';
import { patternChoicesOf } from './sites/pattern-choices';
import { isBinary, spanOf, unwrapped } from './syntax';
import { writtenSubjectsOf } from './texts/written-subjects';
import { typeScriptRejects } from './typescript-checks';
import type { FlowStart } from './flow/flow';
import { goesToAnotherEngine, isEsbuildFilter } from './uses/other-engines';
import { MergedJavaScriptFacts } from './uses/merged-facts';
import { outOfViewOf } from './uses/out-of-view';
import { certainSubjectsOf, NO_USAGE, presumingStrings, type RegexUsage, usageOf } from './uses/regex-uses';
import { isGivenSystemPaths } from './checks/path-rules';
import { textCodeOf } from './texts/text-code';
import { TEST_PATH } from './uses/tests';
import { type Copy, copyOf } from './wrappers/copies';
import type { Wrapper } from './wrappers/wrapper';

/** Each may have to be parsed. */
const FEW_FILES = 4;

export type SiteNode = ts.RegularExpressionLiteral | RegExpCall;

/** A string that the method it is given to compiles. `pattern` is Angular's validator, and `Matches` class-validator's. */
export interface StringArgument {
  readonly argument: ts.Expression;
  readonly method: string;
  /** Whether the call's other arguments would mean something else after a regex. */
  readonly staysString?: boolean;
}

/** A regex of another file, and the places where it comes into this one. */
interface Import {
  readonly owner: JavaScriptSite;
  readonly starts: readonly FlowStart[];
  readonly entries?: readonly Entry[];
}

/**
 * A regex literal, a `RegExp` call, a string that its callee compiles, or a `pattern` attribute.
 *
 * A site knows the uses in one file, its `script`. For each file that imports the regex there is a further site, a view,
 * which has the same node, span and pattern.
 */
export class JavaScriptSite extends RegexSite {
  /** The code that makes a regex object. Undefined for a string argument and a `pattern` attribute. */
  readonly node: SiteNode | undefined;
  readonly stringArgument: StringArgument | undefined;
  readonly facts: UseFacts = new MergedJavaScriptFacts(this);
  /** The site in the file where the regex is written. Unless this is a view, that is this one. */
  readonly owner: JavaScriptSite;
  /** Where a function of another file hands in the regex, a match or its groups. Only some `groupViews` have any. */
  readonly entries: readonly Entry[];
  private readonly starts: readonly FlowStart[];
  private cachedCopy: { readonly value: Copy | undefined } | undefined;
  private cachedReaders: DistantReaders | undefined;
  private cachedChoices: readonly JavaScriptSite[] | undefined;
  private cachedReads: readonly GroupRead[] | undefined;
  private cachedUsage: RegexUsage | undefined;
  private cachedPossibleUsage: RegexUsage | undefined;
  private cachedReach: { readonly views: readonly JavaScriptSite[]; readonly exposure?: OutOfView } | undefined;

  constructor(
    readonly script: Script,
    place: SiteNode | StringArgument | Span | Import,
    private readonly pieces: RegexPieces,
    private readonly exceededLimit?: string,
  ) {
    const owner = 'owner' in place ? place.owner : undefined;
    const home = owner?.script ?? script;
    super(
      spanOfPlace(place, pieces, script),
      new EmbeddedText(home, pieces.pattern),
      new EmbeddedText(home, pieces.flags),
    );
    this.owner = owner ?? this;
    this.node = 'kind' in place ? place : owner?.node;
    this.stringArgument = 'argument' in place ? place : undefined;
    this.entries = ('owner' in place ? place.entries : undefined) ?? [];
    const { expression } = this;
    this.starts = 'owner' in place ? place.starts : expression ? [{ expression, isCertain: true }] : [];
  }

  /** Undefined for a `pattern` attribute. */
  get expression(): ts.Expression | undefined {
    return this.node ?? this.stringArgument?.argument;
  }

  /** The expression that gives the regex object: its `node`, or the call of a wrapper that returns it. */
  get value(): ts.Expression | undefined {
    return this.owner === this ? (this.copy?.call ?? this.node) : this.owner.value;
  }

  get isRejectedByCompiler(): boolean {
    return typeScriptRejects(this);
  }

  get isLiteral(): boolean {
    return this.node !== undefined && ts.isRegularExpressionLiteral(this.node);
  }

  override get flagChoices(): readonly string[] | undefined {
    return super.flagChoices ?? flagChoicesOf(this.flagText, this.owner.script);
  }

  override get choices(): readonly JavaScriptSite[] {
    const { script, pieces, node, stringArgument } = this;
    const place = this.owner === this && this.pattern.holes.length > 0 ? (node ?? stringArgument) : undefined;
    if (!place) return [];
    // A lone hole may be a regex with flags of its own. Each choice is a string.
    const flags = pieces.flags === pieces.pattern ? [] : pieces.flags;
    return (this.cachedChoices ??= patternChoicesOf(pieces.pattern, script).map(
      (pattern) => new JavaScriptSite(script, place, { pattern, flags }),
    ));
  }

  /** In this file. An export counts as an escape, and so does the import of a view. */
  get usage(): RegexUsage {
    return (this.cachedUsage ??= this.followed(false));
  }

  /** Adds what may be a use past an escape, such as the items of an array that holds the regex. For refactorings. */
  get possibleUsage(): RegexUsage {
    return (this.cachedPossibleUsage ??=
      !this.value || this.usage.escapes.length === 0 ? this.usage : this.followed(true));
  }

  override get document(): Script {
    return this.script;
  }

  override get reads(): readonly GroupRead[] {
    const { regex, script } = this;
    return (this.cachedReads ??=
      regex && mayReadGroups(this)
        ? plainReadsOf(groupReadsOf(this, regex, presumingStrings(this.usage)), regex, script)
        : []);
  }

  override get unpackedGroups(): readonly UnpackedGroup[] {
    const { regex } = this;
    return regex?.groups.length && mayReadGroups(this)
      ? unpackedGroupsOf(groupReadsOf(this, regex, presumingStrings(this.usage)))
      : [];
  }

  override get templates(): readonly Template[] {
    const { regex, script } = this;
    if (!regex || !script.scopes.mentionsAny('replace', 'replaceAll')) return [];
    if (!this.usage.calls.some(({ method }) => method.startsWith('replace'))) return [];
    return groupReadsOf(this, regex, presumingStrings(this.usage)).replacements;
  }

  override get isForAnotherEngine(): boolean {
    return this.usage.stops.some(goesToAnotherEngine) || this.mayRunInRe2;
  }

  get isEsbuildFilter(): boolean {
    return this.script.scopes.mentionsAny('onLoad', 'onResolve') && this.usage.stops.some(isEsbuildFilter);
  }

  override get isRunOnlyLinearly(): boolean {
    if (!this.isEsbuildFilter) return false;
    const { calls, stops, exports, isBuildingBlock } = this.usage;
    return calls.length + exports.length === 0 && !isBuildingBlock && stops.every(isEsbuildFilter);
  }

  /** Go's `regexp` has RE2's syntax, so its dialect speaks for both. */
  private get mayRunInRe2(): boolean {
    return this.wrapper?.mayUseAnotherEngine === true || this.isEsbuildFilter;
  }

  override get stringUses(): readonly StringUse[] {
    return this.regex ? stringUsesOf(this, this.regex) : [];
  }

  /** The owner, and then a view for each file that imports the regex. */
  override get views(): readonly JavaScriptSite[] {
    return this.owner.reach.views;
  }

  override get groupViews(): readonly JavaScriptSite[] {
    return [...this.views, ...this.owner.distantReaders.views];
  }

  /** Whether an escape of the regex, a match or its groups leads nowhere but to `groupViews`. */
  isHandedOff(escape: ts.Node): boolean {
    return this.owner.distantReaders.followed.has(escape);
  }

  override get someImporters(): readonly JavaScriptSite[] {
    const { script, value, usage } = this.owner;
    const { project } = script;
    if (!project || !value) return [];
    const taken = new Set<string>();
    const few: FindImporters = (from, names) => {
      const { files } = project.importersOf(from, names);
      const tests = files.filter((file) => TEST_PATH.test(file));
      // A view has cost the reading of other files already.
      for (const file of this.owner === this ? [...tests, ...files] : tests)
        if (taken.size < FEW_FILES) taken.add(file);
      return { files: [...taken].filter((file) => files.includes(file)), exposure: undefined };
    };
    return reachOf(script, usage.exports, few).importers.map((each) => this.owner.viewOf(each.script, each.starts));
  }

  override get textSource(): Usage['source'] {
    return this.usage.stops.some(isGivenSystemPaths)
      ? 'path'
      : sourceOf(certainSubjectsOf(this.usage), textCodeOf(this.script));
  }

  override get isOnlyTested(): boolean {
    return this.owner === this && this.usage.escapes.length === 0 && super.isOnlyTested;
  }

  override get writtenSubjects(): readonly string[] {
    return writtenSubjectsOf(this.usage, this.script);
  }

  /** Why files other than those of `views` may import it. */
  get exposure(): OutOfView | undefined {
    return this.owner.reach.exposure;
  }

  /** The escapes that lead out of all `views`. */
  get unfollowed(): readonly ts.Node[] {
    const { escapes, exports } = this.usage;
    const followed = exports.length > 0 && this.entries.length === 0 && !this.exposure ? exports : [];
    return escapes.filter((node) => !this.isImport(node) && !followed.some((each) => isPartOf(node, each)));
  }

  override outOfView(uses: Uses): OutOfView | undefined {
    return outOfViewOf(this, uses);
  }

  /** The view from one importer, by way of the given imports alone. It takes no search for the others. */
  viewFrom(importer: Script, way: readonly ImportStep[]): JavaScriptSite | undefined {
    const onWay: FindImporters = (from) => ({
      files: way.flatMap((step) => (step.file === from ? step.importer : [])),
      exposure: undefined,
    });
    const { importers } = reachOf(this.script, this.usage.exports, onWay, importer);
    const starts = importers.find(({ script }) => script === importer)?.starts;
    return starts && this.viewOf(importer, starts);
  }

  private get reach(): NonNullable<typeof this.cachedReach> {
    if (this.cachedReach) return this.cachedReach;
    const { script, value } = this;
    const { project } = script;
    const exports = value ? this.usage.exports : [];
    if (!project) return (this.cachedReach = { views: [this], exposure: exports.length > 0 ? UNSEARCHED : undefined });
    const { importers, exposure, passedLimit } = reachOf(script, exports, (file, names) =>
      project.importersOf(file, names),
    );
    if (passedLimit) project.notePassedLimit(this.span, passedLimit);
    return (this.cachedReach = {
      views: [this, ...importers.map((each) => this.viewOf(each.script, each.starts))],
      exposure,
    });
  }

  private get distantReaders(): DistantReaders {
    return (this.cachedReaders ??= distantReadersOf(this.regex?.groups.length ? this.views : [], (script, entries) => {
      const starts = entries.flatMap(({ start, value }) => (value ? [] : start));
      return new JavaScriptSite(script, { owner: this, starts, entries }, this.pieces, this.exceededLimit);
    }));
  }

  private viewOf(script: Script, starts: readonly FlowStart[]): JavaScriptSite {
    return new JavaScriptSite(script, { owner: this, starts }, this.pieces, this.exceededLimit);
  }

  /** The function that compiles it, where that is not `RegExp` itself. */
  protected get wrapper(): Wrapper | undefined {
    return this.owner.copy?.wrapper;
  }

  private get copy(): Copy | undefined {
    const { node, owner, script } = this;
    return (this.cachedCopy ??= { value: node && owner === this ? copyOf(node, script) : undefined }).value;
  }

  override objectionTo(pattern: string): string | undefined {
    const problem = this.mayRunInRe2 ? newProblemUnder('go', this.pattern.text, pattern) : undefined;
    const reason = this.isEsbuildFilter
      ? 'esbuild runs this filter in Go.'
      : "Its function may compile it with another engine, such as RE2, whose syntax is Go's.";
    return problem && `${reason} ${problem}`;
  }

  /** Whether an edit adds syntax or a flag that its other engine may lack. */
  protected mayBreakEngine(patternEdits: readonly Edit[], flags: string | undefined): boolean {
    if (!this.mayRunInRe2) return false;
    const lackedFlags = this.isEsbuildFilter ? /[^ims]/ : /v/;
    return (
      this.objectionTo(applyEdits(this.pattern.text, patternEdits)) !== undefined ||
      Array.from(flags ?? '').some((letter) => lackedFlags.test(letter) && !this.certainFlags.includes(letter))
    );
  }

  protected followed(pastEscapes: boolean): RegexUsage {
    if (this.starts.length + this.entries.length === 0) return NO_USAGE;
    const starts = this.copy ? [{ expression: this.copy.call, isCertain: true }] : this.starts;
    const usage = usageOf(starts, this.script, pastEscapes);
    // So no rule takes the uses in an importer for all that there are.
    return this.owner === this || !this.value
      ? usage
      : { ...usage, isFragment: false, escapes: [...usage.escapes, this.value] };
  }

  private isImport(escape: ts.Node): boolean {
    return this.owner !== this && escape === this.value;
  }

  edit(patternEdits: readonly Edit[], flags = this.flags): FileEdit[] | undefined {
    if (this.owner !== this) return this.owner.edit(patternEdits, flags);
    if (this.mayBreakEngine(patternEdits, flags)) return undefined;
    const inPattern =
      this.pattern.toFileEdits(patternEdits) ??
      this.editBetweenAnchors(patternEdits) ??
      this.editAroundArgument(patternEdits);
    if (this.stringArgument && flags !== undefined && flags !== this.flags)
      return this.editIntoRegex(this.stringArgument, patternEdits, inPattern, flags);
    const inFlags = flags === undefined || flags === this.flags ? [] : this.editFlags(flags);
    return inPattern && inFlags && [...inPattern, ...inFlags];
  }

  protected parse(): ParseResult {
    if (this.owner !== this) return this.owner.parsed;
    if (this.exceededLimit) return { kind: 'past-limit', reason: this.exceededLimit };
    const { text } = this.pattern;
    const flags = this.certainFlags;
    const result = this.problemOfAttribute() ?? parseRegex(text, flags);
    if (this.flags !== undefined || /[uv]/.test(flags)) return result;
    const inUnicodeMode = ['u', 'v'].map((mode) => parseRegex(text, flags + mode)).find(({ kind }) => kind === 'valid');
    return (result.kind !== 'valid' || /\\[pPu]\{/.test(text) ? inUnicodeMode : undefined) ?? result;
  }

  /** The browser first compiles an attribute's own text, so `a)(b` is invalid although it is valid once wrapped. */
  private problemOfAttribute(): ParseResult | undefined {
    if (this.node || this.flags !== 'v') return undefined;
    const offset = this.pattern.segments[0]?.end ?? 0;
    const own = parseRegex(this.pattern.text.slice(offset, this.pattern.segments.at(-1)?.start), 'v');
    if (own.kind !== 'invalid') return undefined;
    const moved = <T extends Span>(span: T): T => ({ ...span, start: span.start + offset, end: span.end + offset });
    const { span, repair, message } = own.problem;
    const problem = { ...own.problem, span: moved(span), repair: repair && { ...repair, edit: moved(repair.edit) } };
    return {
      kind: 'invalid',
      problem: {
        ...problem,
        message: `${message} The browser compiles a pattern attribute with the v flag, and ignores this one.`,
      },
    };
  }

  /** A string has no flags, so it has to become a regex. */
  private editIntoRegex(
    { argument, method, staysString }: StringArgument,
    patternEdits: readonly Edit[],
    inPattern: readonly FileEdit[] | undefined,
    flags: string,
  ): FileEdit[] | undefined {
    if (staysString || (method === 'matchAll' && !flags.includes('g'))) return undefined;
    const source = applyEdits(this.pattern.text, patternEdits);
    if (ts.isStringLiteralLike(argument) && tryParse(source, flags))
      return [replace(this.span, regexLiteral(source, flags))];
    // Angular does not anchor a regex.
    const losesAnchors = this.pattern.segments.some(
      ({ piece }) => piece.kind === 'text' && piece.isImplied && piece.text,
    );
    if (!inPattern || losesAnchors || isRegExpHiddenAt(argument, this.script)) return undefined;
    const closer = `, ${stringLiteral(flags, this.quotes)})`;
    return [insertBefore(this.span, 'new RegExp('), ...inPattern, insertAfter(this.span, closer)];
  }

  private get arguments(): readonly ts.Expression[] {
    if (this.stringArgument) return this.stringArgument.method === 'pattern' ? [] : [this.stringArgument.argument];
    return !this.node || ts.isRegularExpressionLiteral(this.node) ? [] : (this.node.arguments ?? []);
  }

  /** The quotes that new strings beside this regex should have. */
  get quotes(): 'single' | 'double' {
    return quotesAt(this.owner === this ? this.span : { start: 0, end: 0 }, this.script);
  }

  /** Edits that move the anchors which Angular adds can be made between them, where both end up in place again. */
  private editBetweenAnchors(edits: readonly Edit[]): FileEdit[] | undefined {
    const { text, segments } = this.pattern;
    const [first, last] = [segments[0], segments.at(-1)];
    if (first?.piece.kind !== 'text' || !first.piece.isImplied || !last || !this.isComplete) return undefined;
    const [head, tail] = [text.slice(0, first.end), text.slice(last.start)];
    const wanted = applyEdits(text, edits);
    if (!wanted.startsWith(head) || !wanted.slice(head.length).endsWith(tail)) return undefined;
    const inner = wanted.slice(head.length, wanted.length - tail.length);
    return this.pattern.toFileEdits([replace({ start: first.end, end: last.start }, inner)]);
  }

  /** Text can be added at either end of a shared constant without touching it: `'^' + SHARED + '$'`. */
  private editAroundArgument(edits: readonly Edit[]): FileEdit[] | undefined {
    const [argument] = this.arguments;
    const { length } = this.pattern.text;
    const isAtAnEnd = ({ start, end }: Edit): boolean => start === end && (start === 0 || start === length);
    if (!argument || !edits.every(isAtAnEnd) || !this.isKnownString(argument)) return undefined;
    return edits.flatMap((edit) => {
      const literal = stringLiteral(edit.text, this.quotes);
      const outside =
        edit.start === 0
          ? insertBefore(spanOf(argument), `${literal} + `)
          : insertAfter(spanOf(argument), ` + ${literal}`);
      return this.pattern.toFileEdits([edit]) ?? [outside];
    });
  }

  private isKnownString(argument: ts.Expression): boolean {
    if (isBinary(argument, ts.SyntaxKind.PlusToken)) return true;
    const value = ts.isIdentifier(argument) ? this.script.scopes.constantValueOf(argument) : undefined;
    const inner = value && unwrapped(value);
    return (
      !!inner &&
      (ts.isStringLiteral(inner) ||
        ts.isTemplateLiteral(inner) ||
        ts.isTaggedTemplateExpression(inner) ||
        this.isKnownString(inner))
    );
  }

  private editFlags(flags: string): FileEdit[] | undefined {
    if (this.flags === undefined) return undefined;
    const [first, second] = this.arguments;
    const literal = stringLiteral(flags, this.quotes);
    if (first && !second) return [insertAfter(spanOf(first), `, ${literal}`)];
    if (
      first &&
      second &&
      flags === '' &&
      this.pattern.segments.every(({ piece }) => piece.kind === 'text' && piece.notation !== NOTATIONS.regex)
    )
      return [replace({ ...spanOf(second), start: first.end }, '')];
    const inPlace = this.flagText.toFileEdits([replace({ start: 0, end: this.flags.length }, flags)]);
    return inPlace ?? (second && [replace(spanOf(second), literal)]);
  }
}

function spanOfPlace(
  place: SiteNode | StringArgument | Span | Import,
  { flags }: RegexPieces,
  { file }: Script,
): FileSpan {
  if ('owner' in place) return place.owner.span;
  const { start, end } = 'kind' in place ? spanOf(place) : 'argument' in place ? spanOf(place.argument) : place;
  const isCutShort = 'kind' in place && ts.isRegularExpressionLiteral(place) && place.isUnterminated;
  return { file, start, end: isCutShort ? (flags[0]?.written.end ?? end) : end };
}
