import { sourceOf } from '../../flow/texts/origins';
import type { Usage } from '../../regex/edge-cases/surprise';
import { areSameFlags, type Call, type FlagKey } from '../../regex/flag-key';
import { type ParseResult, parseRegex, tryParse } from '../../regex/parse';
import type { Regex } from '../../regex/regex';
import { EmbeddedText } from '../../site/embedded-text';
import { viewsWith } from '../../site/group-mentions';
import type { GroupRead, StringUse, Template, UnpackedGroup } from '../../site/group-reads';
import type { OutOfView, Uses } from '../../site/out-of-view';
import { impliedPiece, type Piece } from '../../site/pieces';
import { RegexSite } from '../../site/regex-site';
import { type Edit, type FileEdit, type FileSpan, inFile, insertAfter, replace, type Span } from '../../text/span';
import { type Argument, argumentFor } from './arguments';
import { PLAIN_STRING } from './notations';
import type { Module } from './module';
import { type Reach, reachOf } from './modules/reach';
import { clashesWith, flagsOf, type FlagValue, flagValueOf, keyFor, nameOfFlag } from './sites/flag-values';
import { isBytes } from './sites/folding';
import type { Maker } from './sites/makers';
import { givesOneMatch } from './sites/signatures';
import type { Node } from './syntax';
import { textCodeOf } from './texts/text-code';
import { writtenSubjectsOf } from './texts/written-subjects';
import { expectsError, PATTERN_ERROR } from './uses/expected-errors';
import { type GroupReads, groupReadsOf } from './uses/group-reads';
import { MergedPythonFacts } from './uses/merged-facts';
import { outOfViewOf } from './uses/out-of-view';
import { MISSING_IN, plainReadsOf } from './uses/plain-reads';
import {
  certainSubjectsOf,
  type Passage,
  type RegexCall,
  type RegexUsage,
  usageFrom,
  usageOf,
} from './uses/regex-uses';
import { stringUsesOf } from './uses/string-uses';
import { importedNameOf } from './values';

/** A pattern that is given to `re`, or to a framework. Its span is the call of `re.compile`, or else the argument. */
export class PythonSite extends RegexSite {
  readonly isLiteral = false;
  readonly isRejectedByCompiler = false;
  readonly facts: MergedPythonFacts = new MergedPythonFacts(this);
  /** The site in the file where the regex is written. Unless this is a view, that is this one. */
  readonly owner: PythonSite;
  /** The file whose uses it knows. */
  readonly module: Module;
  readonly isBytes: boolean;
  /** The flags that the call certainly gives, of `aiLmsx`. */
  readonly letters: string;
  private cachedReach: Reach | undefined;
  private cachedGroupReach: Reach | undefined;
  private cachedUsage: RegexUsage | undefined;
  private cachedPlainReads: readonly GroupRead[] | undefined;
  private cachedReads: GroupReads | undefined;
  private cachedCallVariants: readonly Regex[] | undefined;

  constructor(
    module: Module,
    readonly maker: Maker,
    pieces: readonly Piece[],
    /** For a view: where the regex or its match comes in. */
    private readonly view?: {
      readonly owner: PythonSite;
      readonly module: Module;
      readonly entries: readonly Passage[];
    },
  ) {
    const span = inFile(module.file, maker.kind === 'compile' ? maker.call : maker.pattern.value);
    const { letters, isKnown } = maker.flags ?? flagsOf(maker, module);
    const given = argumentFor(maker.arguments, 'flags') ?? maker.arguments.find(({ isUnpacked }) => isUnpacked);
    const argument = given?.value ?? maker.runs?.find(({ givenFlags }) => givenFlags)?.givenFlags;
    const written = argument ? inFile(module.file, argument) : { ...span, start: span.end };
    const flags: Piece[] = [
      impliedPiece(keyFor(maker.engine, letters).letters, { ...written, end: written.start }, PLAIN_STRING),
    ];
    if (!isKnown) flags.push({ kind: 'hole', written, via: [] });
    super(span, new EmbeddedText(module, pieces, ''), new EmbeddedText(module, flags));
    this.isBytes = isBytes(pieces);
    this.letters = letters;
    this.owner = view?.owner ?? this;
    this.module = view?.module ?? module;
  }

  override get document(): Module {
    return this.module;
  }

  get reach(): Reach {
    return (this.owner.cachedReach ??= reachOf(this.owner, false));
  }

  get groupReach(): Reach {
    return (this.owner.cachedGroupReach ??= reachOf(this.owner, true));
  }

  override get groupViews(): readonly PythonSite[] {
    return this.groupReach.views;
  }

  override get views(): readonly PythonSite[] {
    return this.reach.views;
  }

  get entries(): readonly Passage[] {
    return this.view?.entries ?? [];
  }

  viewOf(module: Module, entries: readonly Passage[]): PythonSite {
    const { owner } = this;
    const pieces = owner.pattern.segments.map(({ piece }) => piece);
    return new PythonSite(owner.module, owner.maker, pieces, { owner, module, entries });
  }

  override get isOnlyTested(): boolean {
    const { yesNoUse, hasEscaped } = this.facts.own;
    return yesNoUse !== undefined && !hasEscaped;
  }

  /** Python's own extension documents `re.compile` at length, and the two hovers would be shown as one. */
  override get explainedSpan(): Span {
    const { span } = this;
    const callee = /^[\w.]+\s*\(/.exec(this.owner.module.text.slice(span.start, span.end))?.[0];
    return { ...span, start: span.start + (callee?.length ?? 0) };
  }

  override get flagKey(): FlagKey {
    return keyFor(this.maker.engine, this.letters, this.isBytes);
  }

  get usage(): RegexUsage {
    const { view, maker, module, entries } = this;
    return (this.cachedUsage ??= view
      ? usageFrom(
          entries.filter(({ kind }) => kind === 'regex'),
          module,
        )
      : usageOf(maker, module));
  }

  get calls(): readonly RegexCall[] {
    return this.usage.calls;
  }

  get groupReads(): GroupReads {
    return (this.cachedReads ??= groupReadsOf(this.usage, this.module, this.entries));
  }

  override get reads(): readonly GroupRead[] {
    const { regex, pattern } = this;
    const first = pattern.segments[0]?.piece;
    const quote = first?.kind === 'text' ? first.fileText.charAt(first.written.start - 1) : '';
    return (this.cachedPlainReads ??= regex ? plainReadsOf(this.groupReads, regex, quote) : []);
  }

  override get unpackedGroups(): readonly UnpackedGroup[] {
    const { groupReads, regex } = this;
    // With one group, `findall` gives texts, and unpacking takes their characters.
    const unpackings = groupReads.unpackings.filter(
      ({ via, isCertain }) => isCertain && (via !== 'findall' || regex?.groups.length !== 1),
    );
    return unpackings.flatMap(({ targets, via }) =>
      targets.map((target, index) => ({ number: index + 1, span: this.spanOf(target), missing: MISSING_IN[via] })),
    );
  }

  override get templates(): readonly Template[] {
    return this.groupReads.templates;
  }

  override get stringUses(): readonly StringUse[] {
    return this.regex ? stringUsesOf(this, this.regex) : [];
  }

  override get textSource(): Usage['source'] {
    return sourceOf(certainSubjectsOf(this.usage), textCodeOf(this.module));
  }

  override get writtenSubjects(): readonly string[] {
    return writtenSubjectsOf(this.usage, this.module);
  }

  /** The reads of its text, from the compiled pattern or from a match. */
  get sourceReads(): Node[] {
    return [...this.usage.sourceReads, ...this.groupReads.sourceReads];
  }

  /** As in `re.compile(other, pattern.flags)`, where a new flag would change another regex. */
  get areFlagsRead(): boolean {
    return this.views.some(({ usage }) => usage.flagReads.length > 0);
  }

  /** One for each way in which the project runs it. Where that is unknown, it is searched with. */
  override get variants(): readonly Regex[] {
    const { regex } = this;
    if (!regex) return [];
    if (this.cachedCallVariants) return this.cachedCallVariants;
    const { followed, views } = this.reach;
    const ways = new Set(
      viewsWith<PythonSite>(this, views)
        .filter((view) => view === this || view === this.owner || !view.facts.isInTest)
        .flatMap(({ usage: { calls, frameworks, escapes, handedMethods } }) => [
          ...calls.map(({ method }) => (givesOneMatch(method) ? method : 'search')),
          ...frameworks.map(({ frameworkCall = 'search' }) => frameworkCall),
          // A method that is handed on, as in `filter(pattern.match, lines)`, still tells how it runs.
          ...escapes.flatMap((escape) => (followed.has(escape) ? [] : (handedMethods.get(escape) ?? 'search'))),
        ]),
    );
    if (ways.size === 0) ways.add('search');
    return (this.cachedCallVariants = [...ways].flatMap((call) => {
      const key = { ...this.flagKey, call };
      return areSameFlags(key, regex.flags.key) ? regex : (tryParse(regex.source, key) ?? []);
    }));
  }

  override get isRunByValidator(): boolean {
    const { isRun, hasEscaped, subjects } = this.facts;
    return isRun && !hasEscaped && subjects.every(({ span }) => !span);
  }

  override get expectsError(): boolean {
    const { call, runs = [] } = this.maker;
    // A test may list bad patterns among its cases.
    if (runs.some(({ isOneOfSeveral }) => isOneOfSeveral) && this.facts.isInTest) return true;
    return [call, ...runs.flatMap((run) => run.call ?? [])].some((each) => expectsError(each, PATTERN_ERROR));
  }

  /** Django also writes URLs from a route's pattern, and reads only some syntax for that. */
  override get uncheckedReaders(): readonly string[] {
    return this.facts.subjects.some(({ request, span }) => request === 'url' && !span) ? ['reverse()'] : [];
  }

  override outOfView(uses: Uses): OutOfView | undefined {
    return outOfViewOf(this, uses);
  }

  spanOf(span: Span): FileSpan {
    return inFile(this.module.file, span);
  }

  flagValueOf({ value }: Argument): FlagValue {
    return flagValueOf(value, this.module.scopes, this.maker.engine);
  }

  /** The name that the module `re` goes by at a place. Undefined where only its members are imported. */
  moduleNameAt(place: Node): string | undefined {
    const { scopes } = this.module;
    const { engine } = this.maker;
    const object = this.maker.call.child('function')?.child('object');
    if (object && importedNameOf(object, scopes) === engine) return object.text;
    const binding = scopes.visibleAt(engine, place)?.bindings[0];
    return binding?.parent?.parent?.type === 'import_statement' && binding.field !== 'alias' ? engine : undefined;
  }

  /** Each call has to spell out its method, and be all about this regex. */
  override editCalls(call: Call): FileEdit[] | undefined {
    const edits = this.views.flatMap((view) =>
      view.calls.map(({ methodName, isCertain }) => methodName && isCertain && replace(view.spanOf(methodName), call)),
    );
    const isAllOurs = this.views.every(({ usage }) => usage.frameworks.length === 0);
    return isAllOurs && edits.every((edit): edit is FileEdit => !!edit) ? edits : undefined;
  }

  edit(patternEdits: readonly Edit[], flags?: string): FileEdit[] | undefined {
    if (this.view) return this.owner.edit(patternEdits, flags);
    const inPattern = this.pattern.toFileEdits(patternEdits);
    const letters = flags === undefined ? this.letters : keyFor(this.maker.engine, flags).letters;
    const inFlags = this.editFlags(letters);
    return inPattern && inFlags && [...inPattern, ...inFlags];
  }

  protected parse(): ParseResult {
    const { text, holes } = this.pattern;
    const result = parseRegex(text, this.flagKey);
    if (result.kind !== 'invalid' || (this.flags !== undefined && holes.length === 0)) return result;
    // Unknown flags may make it verbose or choose the package's V1, and so may a hole at its start.
    const others = this.flags === undefined || holes[0]?.start === 0 ? ['x', 'V', 'Vx'] : [];
    const readings = others.map((added) => parseRegex(text, { ...this.flagKey, letters: this.letters + added }));
    return readings.find(({ kind }) => kind === 'valid') ?? result;
  }

  private editFlags(letters: string): FileEdit[] | undefined {
    const added = letters.split('').filter((letter) => !this.letters.includes(letter));
    const keepsAll = this.letters.split('').every((letter) => letters.includes(letter));
    if (keepsAll && added.length === 0) return [];
    const { call, arguments: given, takesFlags } = this.maker;
    const module = this.moduleNameAt(call);
    const [argument, last] = [argumentFor(given, 'flags'), given.at(-1)];
    if (!takesFlags || !module || !last || this.flags === undefined) return undefined;
    const spelt = (each: readonly string[]): string =>
      each.map((letter) => `${module}.${nameOfFlag(letter) ?? ''}`).join(' | ') || '0';
    if (!argument) return [insertAfter(this.spanOf(last), `, flags=${spelt(added)}`)];
    const span = this.spanOf(argument.value);
    const isExtended = keepsAll && !clashesWith(this.flagValueOf(argument), added);
    return [isExtended ? insertAfter(span, ` | ${spelt(added)}`) : replace(span, spelt(letters.split('')))];
  }
}
