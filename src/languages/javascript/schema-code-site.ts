import type { Piece } from '../../site/pieces';
import type { UseFacts } from '../../site/use-facts';
import { applyEdits, type Edit, type FileEdit, type Span } from '../../text/span';
import { SchemaFacts } from '../schema/facts';
import type { PatternUse } from '../schema/find-patterns';
import { canHold } from '../schema/flags';
import { canRenameKeys } from '../schema/key-edits';
import { JavaScriptSite } from './javascript-site';
import type { Script } from './script';
import { isInTest } from './uses/tests';

/** A pattern of a schema that is written as an object literal. No code in view runs it. */
export class SchemaCodeSite extends JavaScriptSite {
  override readonly isInSchema = true;
  override readonly facts: UseFacts;

  constructor(
    script: Script,
    span: Span,
    pieces: { readonly pattern: readonly Piece[]; readonly flags: readonly Piece[] },
    private readonly schemaUses: readonly PatternUse[],
    collectsAllErrors: () => boolean,
  ) {
    super(script, span, pieces);
    this.facts = new SchemaFacts(this, schemaUses, isInTest(this), collectsAllErrors);
  }

  override edit(patternEdits: readonly Edit[], flags?: string): FileEdit[] | undefined {
    const { text } = this.pattern;
    const wanted = applyEdits(text, patternEdits);
    return canHold(text, wanted, flags) && canRenameKeys(this.schemaUses, wanted, this.script.text)
      ? this.pattern.toFileEdits(patternEdits)
      : undefined;
  }
}
