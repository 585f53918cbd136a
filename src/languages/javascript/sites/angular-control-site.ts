import type { LengthRange, UseFacts, Validation } from '../../../site/use-facts';
import type { Span } from '../../../text/span';
import { JavaScriptSite } from '../javascript-site';
import type { Script } from '../script';
import { MergedJavaScriptFacts } from '../uses/merged-facts';
import type { RegexPieces } from './folding';

/** The `pattern` attribute of a control that Angular validates. No code in view runs it. */
export class AngularControlSite extends JavaScriptSite {
  override readonly facts: UseFacts;

  constructor(script: Script, span: Span, pieces: RegexPieces, length: LengthRange) {
    super(script, span, pieces);
    this.facts = new ControlFacts(this, length);
  }
}

class ControlFacts extends MergedJavaScriptFacts {
  constructor(
    site: JavaScriptSite,
    private readonly length: LengthRange,
  ) {
    super(site);
  }

  override get validation(): Validation {
    return { isExplicit: true, isOneOfSeveral: false, length: this.length };
  }
}
