import { viewOf } from '../../flow/code';
import { sourceOf } from '../../flow/texts/origins';
import type { Usage as EdgeCaseUsage } from '../../regex/edge-cases/surprise';
import { areSameFlags, type Call, type FlagKey } from '../../regex/flag-key';
import { type ParseResult, parseRegex, tryParse } from '../../regex/parse';
import type { Regex, SyntaxProblem } from '../../regex/regex';
import { EmbeddedText } from '../../site/embedded-text';
import type { GroupRead, StringUse, Template, UnpackedGroup } from '../../site/group-reads';
import type { OutOfView, Uses } from '../../site/out-of-view';
import { impliedPiece, type Piece, unstatedFlags } from '../../site/pieces';
import { RegexSite } from '../../site/regex-site';
import { Lines } from '../../text/lines';
import { applyEdits, type Edit, type FileEdit, type FileSpan, inFile, replace, type Span } from '../../text/span';
import type { Node } from '../tree-sitter/node';
import { codeOf } from './code';
import { HostFacts } from './facts';
import { IMPLIED, replacementPiecesOf } from './folding';
import { exposureOf } from './packages';
import { groupReadsOf, stringUsesOf } from './reads';
import type { Variable } from './scopes';
import type { Unit } from './unit';
import { type Maker, Usage } from './uses';

/** The most that every one of the engines takes. */
const LARGE_COUNT = 1000;

/** A regex in a C-like language. Its span is the call that only compiles it, or else the pattern's argument. */
export class HostSite extends RegexSite {
  readonly isLiteral = false;
  readonly isRejectedByCompiler = false;
  readonly facts: HostFacts = new HostFacts(this);
  /** Why the string holds no pattern and flags. */
  readonly problem: SyntaxProblem | undefined;
  private cachedUsage: Usage | undefined;
  private cachedReads: readonly GroupRead[] | undefined;
  private cachedTemplates: readonly Template[] | undefined;
  private cachedCallVariants: readonly Regex[] | undefined;

  constructor(
    readonly unit: Unit,
    readonly maker: Maker,
    private readonly pieces: readonly Piece[],
  ) {
    const { known } = maker;
    const span = inFile(unit.file, known?.row.gives === 'regex' ? known.node : maker.pattern);
    const delimited = unit.host.regexes.delimited?.(pieces, unit, known === undefined);
    const parts =
      delimited && 'pattern' in delimited ? delimited : { pattern: pieces, flags: flagPiecesOf(maker, span, unit) };
    super(span, new EmbeddedText(unit, parts.pattern, '', LARGE_COUNT), new EmbeddedText(unit, parts.flags));
    this.problem = delimited && 'message' in delimited ? delimited : undefined;
  }

  /** The language's own extension documents the call, and the two hovers would be shown as one. */
  override get explainedSpan(): Span {
    return { start: this.maker.pattern.start, end: this.span.end };
  }

  override get flagKey(): FlagKey {
    const { id, regexes } = this.unit.host;
    return { dialect: id, letters: this.certainFlags, ...(regexes.hasCalls && { call: 'search' }) };
  }

  override get hasOnlyInlineFlags(): boolean {
    return !this.unit.host.regexes.delimited && this.certainFlags === '' && !this.editFlags('i');
  }

  get usage(): Usage {
    return (this.cachedUsage ??= new Usage(this.maker, this.unit));
  }

  override get reads(): readonly GroupRead[] {
    return (this.cachedReads ??= this.regex ? groupReadsOf(this, this.regex) : []);
  }

  override get templates(): readonly Template[] {
    return (this.cachedTemplates ??= this.usage.templates.map(({ node, isCertain }) => ({
      text: new EmbeddedText(this.unit, replacementPiecesOf(node, this.unit)),
      isCertain,
    })));
  }

  override get unpackedGroups(): readonly UnpackedGroup[] {
    return this.usage.reads.flatMap(({ node, key, via, isCertain }) =>
      via === 'list' && isCertain ? { number: Number(key), span: this.spanOf(node) } : [],
    );
  }

  override get stringUses(): readonly StringUse[] {
    return this.regex ? stringUsesOf(this, this.regex) : [];
  }

  /** The texts that it certainly runs on. */
  get subjects(): Node[] {
    return this.usage.runs.flatMap(({ subject, isCertain }) => (isCertain && subject) || []);
  }

  override get textSource(): EdgeCaseUsage['source'] {
    return sourceOf(this.subjects, codeOf(this.unit));
  }

  override get writtenSubjects(): readonly string[] {
    return this.subjects.flatMap((subject) => {
      const view = viewOf(this.unit.scopes.constantValueOf(subject) ?? subject, this.unit.views);
      return view.kind === 'text' ? view.text : [];
    });
  }

  /** One for each way in which the file runs it. Where that is unknown, it is searched with. */
  override get variants(): readonly Regex[] {
    const { regex, flagKey, usage } = this;
    if (!regex) return [];
    if (!flagKey.call || usage.runs.length === 0) return [regex];
    const ways = new Set([...usage.runs.map(({ call }) => call), ...usage.escapes.map(() => 'search' as const)]);
    return (this.cachedCallVariants ??= [...ways].flatMap((call) => {
      const key = { ...flagKey, call };
      return areSameFlags(key, regex.flags.key) ? regex : (tryParse(regex.source, key) ?? []);
    }));
  }

  override get isRunByValidator(): boolean {
    return this.maker.known?.row.validates === true;
  }

  override get expectsError(): boolean {
    const { views, host } = this.unit;
    const isAbout = (node: Node): boolean =>
      (node.type.startsWith('try')
        ? node.children.slice(1).map(({ children: [caught] }) => caught?.text ?? '')
        : [views.callAt(node) ? views.calleeOf(node) : node.type]
      ).some((text) => host.regexes.expectedError.test(text));
    // Code that looks at a choice may pass over those that are no regex.
    const isSifted = this.maker.isOneChoice === true && this.maker.sharedAt !== undefined;
    return (
      isSifted ||
      this.maker.known?.isDoubtful === true ||
      this.facts.isInTest ||
      this.maker.pattern.closest(isAbout) !== undefined
    );
  }

  /** The constants that its text is put together from. */
  get constants(): Variable[] {
    const { root, scopes, file } = this.unit;
    const references = this.pattern.segments.flatMap(({ piece }) => piece.via.filter((each) => each.file === file));
    return references.flatMap(
      ({ start, end }) => scopes.variableOf(root.innermostAt(start).closest((node) => node.end >= end)) ?? [],
    );
  }

  /** Whether another file, as a subclass does, may put another regex in its place. */
  get mayBeReplaced(): boolean {
    const { unit, usage } = this;
    return [...usage.variables, ...this.constants].some(
      (variable) =>
        unit.host.syntax.isReplaceable?.(variable.declaration, variable.reads) && exposureOf(variable, unit),
    );
  }

  override outOfView(uses: Uses): OutOfView | undefined {
    const { usage, unit } = this;
    const past = (node: Node | undefined, cause: string): OutOfView | undefined =>
      node && { where: `past line ${new Lines(unit.text).positionAt(node.start).line + 1}`, cause };
    const unknownTemplate = usage.templates.find((_, index) => this.templates[index]?.text.holes.length)?.node;
    const variables = [...usage.variables, ...this.constants, ...(uses === 'groups' ? usage.matchVariables : [])];
    return (
      past(usage.escapes[0], 'the regex is passed on there') ??
      past(
        uses === 'groups' ? (usage.matchEscapes[0] ?? unknownTemplate) : undefined,
        'the match is passed on there, or the replacement is known only at run time',
      ) ??
      variables.map((variable) => exposureOf(variable, unit)).find(Boolean)
    );
  }

  spanOf(span: Span): FileSpan {
    return inFile(this.unit.file, span);
  }

  edit(patternEdits: readonly Edit[], flags?: string): FileEdit[] | undefined {
    const inPattern = this.pattern.toFileEdits(patternEdits);
    const inFlags = flags === undefined || sorted(flags) === sorted(this.certainFlags) ? [] : this.editFlags(flags);
    return inPattern ? inFlags && [...inPattern, ...inFlags] : this.withOtherDelimiters(patternEdits, flags);
  }

  /** Each call has to be a matcher's own method, and be all about this regex. */
  override editCalls(call: Call): FileEdit[] | undefined {
    const { runs } = this.usage;
    const method = this.dialect.words.calls?.[call];
    const names = runs.flatMap(
      ({ node, known, isCertain }) => (isCertain && known.row.on === 'matcher' && node.child('name')) || [],
    );
    return method && names.length === runs.length ? names.map((name) => replace(this.spanOf(name), method)) : undefined;
  }

  protected parse(): ParseResult {
    if (this.problem) return { kind: 'invalid', problem: this.problem };
    const { text, holes } = this.pattern;
    const result = parseRegex(text, this.flagKey);
    if (result.kind !== 'invalid' || (this.flags !== undefined && holes[0]?.start !== 0)) return result;
    // Unknown flags may make it verbose, or let it read Unicode.
    const others = ['x', 'u'].map((letter) =>
      parseRegex(text, { ...this.flagKey, letters: this.certainFlags + letter }),
    );
    return others.find(({ kind }) => kind === 'valid') ?? result;
  }

  /** Between bars, a pattern can hold no alternatives. */
  private withOtherDelimiters(edits: readonly Edit[], letters = this.flags): FileEdit[] | undefined {
    if (letters === undefined || this.problem || this.pieces.length !== 1) return undefined;
    const whole = new EmbeddedText(this.unit, this.pieces);
    const text = this.unit.host.regexes.withDelimiters?.(applyEdits(this.pattern.text, edits), letters);
    return text === undefined ? undefined : whole.toFileEdits([replace({ start: 0, end: whole.text.length }, text)]);
  }

  private editFlags(letters: string): FileEdit[] | undefined {
    const { flags, flagText, maker, unit } = this;
    const { regexes } = unit.host;
    if (flags === undefined || this.problem) return undefined;
    if (regexes.delimited) return flagText.toFileEdits([replace({ start: 0, end: flags.length }, letters)]);
    return maker.known && regexes.editFlags?.(letters, maker.known.argument('flags'), maker.known.node, unit);
  }
}

function flagPiecesOf({ known }: Maker, span: FileSpan, unit: Unit): Piece[] {
  const { regexes } = unit.host;
  if (!regexes.flagsOf) return [];
  if (!known?.row.takes) return [unstatedFlags(span)];
  const given = known.argument('flags');
  const { letters, isKnown } = regexes.flagsOf(given, known.node, unit);
  const written = given ? inFile(unit.file, given) : { ...span, start: span.end };
  return [
    impliedPiece(letters, { ...written, end: written.start }, IMPLIED),
    ...(isKnown ? [] : [{ kind: 'hole' as const, written, via: [] }]),
  ];
}

function sorted(letters: string): string {
  return Array.from(letters).sort().join('');
}
