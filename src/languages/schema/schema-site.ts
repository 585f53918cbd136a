import type { FlagKey } from '../../regex/flag-key';
import { type ParseResult, parseRegex, tryParse } from '../../regex/parse';
import { EmbeddedText } from '../../site/embedded-text';
import { impliedPiece, type TextPiece } from '../../site/pieces';
import { RegexSite } from '../../site/regex-site';
import type { SourceText } from '../../site/source-file';
import type { UseFacts } from '../../site/use-facts';
import { applyEdits, type Edit, type FileEdit } from '../../text/span';
import { SchemaFacts } from './facts';
import type { PatternUse } from './find-patterns';
import { canHold, flagsFor } from './flags';
import type { WrittenString } from './formats/format';
import { canRenameKeys } from './key-edits';

/** A pattern of a schema in JSON or YAML. Its span is the string, with its quotes. */
export class SchemaSite extends RegexSite {
  override readonly isInSchema = true;
  readonly isLiteral = false;
  readonly isRejectedByCompiler = false;
  readonly facts: UseFacts;
  private readonly isInGo: boolean;

  constructor(
    private readonly source: SourceText,
    private readonly string: WrittenString,
    readonly piece: TextPiece,
    readonly uses: readonly PatternUse[],
  ) {
    const { span } = string;
    const isInGo = uses.some(({ inGo }) => inGo);
    const flags = impliedPiece(isInGo ? '' : flagsFor(piece.text), { ...span, start: span.end }, piece.notation);
    super(span, new EmbeddedText(source, [piece]), new EmbeddedText(source, [flags]));
    this.isInGo = isInGo;
    this.facts = new SchemaFacts(this, uses);
  }

  override get flagKey(): FlagKey {
    return this.isInGo ? { dialect: 'go', letters: '' } : super.flagKey;
  }

  edit(patternEdits: readonly Edit[], flags?: string): FileEdit[] | undefined {
    const { text } = this.pattern;
    const wanted = applyEdits(text, patternEdits);
    const fits = this.isInGo ? !flags && (!this.regex || tryParse(wanted, this.flagKey)) : canHold(text, wanted, flags);
    if (!fits || !canRenameKeys(this.uses, wanted, this.source.text)) return undefined;
    // An alias may also stand for something that is no pattern.
    const isShared = new Set(this.uses.map(({ entry }) => entry)).size < this.string.mentionCount();
    return isShared ? undefined : this.string.edit(patternEdits);
  }

  protected parse(): ParseResult {
    return parseRegex(this.pattern.text, this.flagKey);
  }
}
