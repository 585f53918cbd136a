import type { Dialect } from '../regex/dialect';
import { dialectNamed } from '../regex/dialects/registry';
import type { Usage } from '../regex/edge-cases/surprise';
import { type Call, type FlagKey, keyOf } from '../regex/flag-key';
import { edited, type ParseResult } from '../regex/parse';
import type { Regex } from '../regex/regex';
import type { Edit, FileEdit, FileSpan, Span } from '../text/span';
import type { EmbeddedText } from './embedded-text';
import type { GroupRead, StringUse, Template, UnpackedGroup } from './group-reads';
import type { OutOfView, Uses } from './out-of-view';
import type { UseFacts } from './use-facts';

/** A site whose pattern parses. */
export type Valid<Site extends RegexSite> = Site & { readonly regex: Regex };

/** One regex in a file of any language: its pattern and flags, how they are written, and what the code does with it. */
export abstract class RegexSite {
  abstract readonly facts: UseFacts;
  /** Whether the file shows the pattern just as the engine gets it. */
  abstract readonly isLiteral: boolean;
  /** Whether the language's own tools report a syntax error in it. */
  abstract readonly isRejectedByCompiler: boolean;
  /** Whether it is a schema's pattern, which has no place for flags. */
  readonly isInSchema: boolean = false;
  /** What `edit` refuses at such a place, in words for the user. */
  readonly editLimits: string | undefined;
  private cachedParse: ParseResult | undefined;
  private cachedVariants: readonly Regex[] | undefined;

  constructor(
    /** The whole literal, call or attribute. */
    readonly span: FileSpan,
    readonly pattern: EmbeddedText,
    readonly flagText: EmbeddedText,
  ) {}

  /** Undefined where they are known only at run time. */
  get flags(): string | undefined {
    return this.flagText.holes.length === 0 ? this.flagText.text : undefined;
  }

  /** Whether the file could give it flags of the author's choice. */
  get takesFlags(): boolean {
    return !this.isInSchema;
  }

  /** Whether its flags are unknown because the file does not say them at all. */
  get hasUnstatedFlags(): boolean {
    return this.flagText.holes.some(({ label }) => label === '');
  }

  /** Whether its call takes no flags, so that the pattern has to set them. */
  get hasOnlyInlineFlags(): boolean {
    return false;
  }

  /** The flags that are certainly set, whatever else may be. */
  get certainFlags(): string {
    return this.flagText.segments.map(({ piece }) => (piece.kind === 'text' ? piece.text : '')).join('');
  }

  /** The dialect, and the flags that are certain. */
  get flagKey(): FlagKey {
    return keyOf(this.certainFlags);
  }

  get dialect(): Dialect {
    return dialectNamed(this.flagKey.dialect);
  }

  /** Where a hover explains it. */
  get explainedSpan(): Span {
    return this.span;
  }

  /** Whether a schema or a framework runs it, on texts that have no place in the file. */
  get isRunByValidator(): boolean {
    return this.isInSchema;
  }

  /** Whether the code counts on the pattern being refused, as a test of that error does. */
  get expectsError(): boolean {
    return false;
  }

  /** Whether it is handed to an engine of another dialect, such as a database's. */
  get isForAnotherEngine(): boolean {
    return false;
  }

  /** Whether nothing runs it but an engine of another dialect that never backtracks. */
  get isRunOnlyLinearly(): boolean {
    return false;
  }

  /** What else reads the pattern's text, and was not asked about a rewrite. */
  get uncheckedReaders(): readonly string[] {
    return [];
  }

  /** Whether the pattern and the flags are both known in full. */
  get isComplete(): boolean {
    return this.pattern.holes.length === 0 && this.flags !== undefined;
  }

  /** All that the flags may be, where they are known or one of a few. */
  get flagChoices(): readonly string[] | undefined {
    return this.flags === undefined ? undefined : [this.flags];
  }

  /** The regex under each choice of flags. Where those are unknown, under the flags that are certain. */
  get variants(): readonly Regex[] {
    const { regex } = this;
    if (!regex) return [];
    return (this.cachedVariants ??= (this.flags === undefined
      ? this.flagChoices?.flatMap((letters) => edited(regex, [], letters) ?? [])
      : undefined) ?? [regex]);
  }

  /** Where the pattern is one of a few, a site for each. None of them can be edited. */
  get choices(): readonly RegexSite[] {
    return [];
  }

  /** The file whose uses it knows. */
  get document(): { readonly file: string; readonly text: string } {
    return this.pattern.source;
  }

  /** The site where the regex is written, and then one for each file that imports it. */
  get views(): readonly RegexSite[] {
    return [this];
  }

  /** `views`, and then one for each file that a function hands the regex, a match or its groups to. */
  get groupViews(): readonly RegexSite[] {
    return this.views;
  }

  /** The views of a few importers, tests first, for an answer that has to be quick and need not be whole. */
  get someImporters(): readonly RegexSite[] {
    return [];
  }

  /** Whether the code only asks if it matches. No other file is read to tell. */
  get isOnlyTested(): boolean {
    return this.facts.yesNoUse !== undefined && !this.facts.hasEscaped;
  }

  /** Where that one file evidently gets the texts that it is run on. */
  get textSource(): Usage['source'] {
    return undefined;
  }

  /** What tells which of its edge cases matter. */
  get usageForEdgeCases(): Usage {
    return { validates: this.isOnlyTested && this.facts.validation !== undefined, source: this.textSource };
  }

  /** The strings that it is run on in that one file, as far as the file spells them out. */
  get writtenSubjects(): readonly string[] {
    return [];
  }

  /** The reads of its groups in that one file. */
  get reads(): readonly GroupRead[] {
    return [];
  }

  /** The names in that file that a match is certainly taken apart into. */
  get unpackedGroups(): readonly UnpackedGroup[] {
    return [];
  }

  /** The replacement strings that it is used with in that file. */
  get templates(): readonly Template[] {
    return [];
  }

  /** The places in that file that take the text of a group for granted. */
  get stringUses(): readonly StringUse[] {
    return [];
  }

  /** Whether `variants` has every regex that this may be. */
  get hasKnownVariants(): boolean {
    return this.pattern.holes.length === 0 && this.flagChoices !== undefined;
  }

  /** With unknown flags, the pattern counts as valid if some flags make it so. */
  get parsed(): ParseResult {
    return (this.cachedParse ??= this.parse());
  }

  get regex(): Regex | undefined {
    return this.parsed.kind === 'valid' ? this.parsed.regex : undefined;
  }

  /** Whether a finding at this place is its own. None is, where the text may be no pattern at all. */
  answersFor?(span: Span): boolean;

  /** Why its place cannot take this pattern instead, so that `edit` refuses. */
  objectionTo?(pattern: string): string | undefined;

  isValid(): this is Valid<this> {
    return this.regex !== undefined;
  }

  /** The first place where such uses cannot be followed. Absent where nothing but its own place can run it. */
  outOfView?(uses: Uses): OutOfView | undefined;

  /**
   * File edits that make the given edits to the pattern, and set the flags where new ones are given. Undefined where
   * that would change text that other code shares.
   */
  abstract edit(patternEdits: readonly Edit[], flags?: string): FileEdit[] | undefined;

  /** File edits that make every call that runs it another one. Undefined where some call cannot be changed. */
  editCalls?(call: Call): FileEdit[] | undefined;

  protected abstract parse(): ParseResult;
}
