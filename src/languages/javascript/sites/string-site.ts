import type ts from 'typescript';
import { applyEdits, type Edit, type FileEdit } from '../../../text/span';
import { nameGivenTo } from '../given-names';
import { JavaScriptSite } from '../javascript-site';
import type { Script } from '../script';
import { spanOf } from '../syntax';
import { NO_USAGE, type RegexUsage } from '../uses/regex-uses';
import type { RegexPieces } from './folding';

/** A string that code out of view compiles and runs. It stays a string, and has no place for flags. */
export abstract class StringSite extends JavaScriptSite {
  private readonly escaped: RegexUsage;

  constructor(
    script: Script,
    private readonly string: ts.Expression,
    pieces: RegexPieces,
    exceededLimit?: string,
  ) {
    super(script, spanOf(string), pieces, exceededLimit);
    const name = nameGivenTo(string);
    this.escaped = { ...NO_USAGE, escapes: [string], isLost: true, names: name === undefined ? [] : [name] };
  }

  override get expression(): ts.Expression {
    return this.string;
  }

  override get takesFlags(): boolean {
    return false;
  }

  override get usage(): RegexUsage {
    return this.escaped;
  }

  override edit(patternEdits: readonly Edit[], flags?: string): FileEdit[] | undefined {
    const keepsFlags = flags === undefined || flags === this.certainFlags;
    return keepsFlags && this.canHold(applyEdits(this.pattern.text, patternEdits), flags !== undefined)
      ? super.edit(patternEdits)
      : undefined;
  }

  /** `isChosen` is true where the user wrote the pattern, and false for a fix. */
  protected abstract canHold(wanted: string, isChosen: boolean): boolean;
}
