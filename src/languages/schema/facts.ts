// What a validator does with a schema's pattern: it calls `test` on a value from outside, and adds no anchors.
import { edited } from '../../regex/parse';
import { anchoringEdits } from '../../regex/inspections/anchoring';
import { accepts } from '../../regex/matcher/match';
import type { RegexSite } from '../../site/regex-site';
import type { HostCheck, Subject, UseFacts, Validation, YesNoUse } from '../../site/use-facts';
import { wordsOf } from '../../text/words';
import type { PatternUse } from './find-patterns';
import { constantOf, member, stringsOf } from './value';

/** A description that asks for a part of the value. */
const SPEAKS_OF_PART =
  /\b(?:(?:start|begin|end)(?:s|ing|ning)? (?:with|in)|prefix|suffix|at least one|must (?:contain|include) an?)\b/i;
const MAX_SAMPLES = 10;

export class SchemaFacts implements UseFacts {
  readonly isRun = true;
  readonly hasEscaped = false;
  readonly isBuildingBlock = false;
  readonly isFragment = false;
  readonly isOnlyAsserted = false;
  readonly findsAllMatches = false;
  readonly starts = 'first';
  readonly isReused = true;
  readonly usedGroups = [];
  readonly replacement = undefined;
  readonly writtenReplacement = undefined;
  readonly splitLimit = undefined;

  constructor(
    private readonly site: RegexSite,
    private readonly uses: readonly PatternUse[],
    readonly isInTest = false,
    /** Whether the validator goes on after an error, and so runs the pattern on a value that is too long. */
    private readonly collectsAllErrors = (): boolean => false,
  ) {}

  get names(): readonly string[] {
    return this.subjectNames;
  }

  get subjectNames(): readonly string[] {
    return [...new Set(this.uses.flatMap(({ name, isKey }) => (isKey ? [] : (name ?? []))))];
  }

  get subjects(): readonly Subject[] {
    return this.uses.map(({ constraints, isKey, request }) => ({
      maxLength:
        isKey || constraints.longestRun === Infinity || this.collectsAllErrors() ? Infinity : constraints.longestRun,
      request: request?.part,
      span: request?.span,
    }));
  }

  get validation(): Validation | undefined {
    const [first] = this.uses;
    if (!first || !this.uses.every((use) => this.vouchesForWhole(use))) return undefined;
    return {
      // A key with one anchor, such as `^x-`, is a prefix on purpose.
      isExplicit: !first.isKey,
      isOneOfSeveral: this.names.flatMap(wordsOf).some((word) => /^(?:password|passphrase|secret)$/.test(word)),
      length: first.constraints.length,
    };
  }

  get yesNoUse(): YesNoUse | undefined {
    if (this.uses.some((use) => use.isKey && !limitsKeys(use))) return undefined;
    return this.uses.some(({ isTest }) => isTest) ? 'condition' : 'validator';
  }

  get hostCheck(): HostCheck | undefined {
    return this.uses.some(({ isKey, isTest }) => isKey || isTest)
      ? undefined
      : { subject: undefined, grantsTrust: false };
  }

  private vouchesForWhole(use: PatternUse): boolean {
    const { schema, isKey, isTest, isRefinement, constraints } = use;
    if (isTest || isRefinement) return false;
    if (this.isAffix) return false;
    if (isKey) return limitsKeys(use);
    const types = stringsOf(member(schema, 'type'));
    if (constraints.hasOtherFormat || (types.length > 0 && !types.includes('string'))) return false;
    const texts = (keywords: readonly string[]): string[] => keywords.flatMap((key) => stringsOf(member(schema, key)));
    return (
      !texts(['description', 'errorMessage', 'patternErrorMessage']).some((text) => SPEAKS_OF_PART.test(text)) &&
      !this.matchesOnlyPartOf(texts(['default', 'example', 'examples']).slice(0, MAX_SAMPLES))
    );
  }

  /** `/users/\d+` is the end of a link, and `^arn:\w+:profile` the start of a name. */
  private get isAffix(): boolean {
    const [only, another] = this.site.regex?.pattern.alternatives ?? [];
    if (!only || another) return false;
    const { raw, elements } = only;
    const endsInWord = elements.slice(-3).every(({ type }) => type === 'Character');
    return /^\\?\//.test(raw) || (raw.startsWith('^') && endsInWord && !/\.[a-z]+$/.test(raw));
  }

  /** Whether anchors would reject a value that the schema itself gives as right. */
  private matchesOnlyPartOf(samples: readonly string[]): boolean {
    const { regex } = this.site;
    const anchored = regex && samples.length > 0 ? edited(regex, anchoringEdits(regex)) : undefined;
    return !!regex && !!anchored && samples.some((text) => accepts(regex, text) && accepts(anchored, text) === false);
  }
}

/** Whether a key that no pattern matches is rejected. Otherwise `patternProperties` only picks some keys out. */
function limitsKeys({ schema }: PatternUse): boolean {
  return (
    !member(schema, 'propertyNames') &&
    ['additionalProperties', 'unevaluatedProperties'].some((key) => constantOf(member(schema, key)) === false)
  );
}
