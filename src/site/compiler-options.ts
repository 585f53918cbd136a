/** What a project's `tsconfig.json` or `jsconfig.json` asks of the code that an edit writes. */
export interface CompilerOptions {
  /** `checkJs`. */
  readonly checksJavaScript: boolean;
  /** Neither `strict` nor `strictNullChecks` is on. */
  readonly allowsNull?: boolean;
  /** `noPropertyAccessFromIndexSignature`, which forbids `groups.name`. */
  readonly needsBrackets: boolean;
  /** `noUncheckedIndexedAccess`, under which every untyped group may be undefined. */
  readonly doubtsIndexes?: boolean;
  /** The year of the `target`, where it names one. */
  readonly targetEdition?: number;
  /** The `target` is older than ES2018. */
  readonly predatesNamedGroups: boolean;
  /** So is the `lib`, in which a match then has no `groups`. */
  readonly lacksGroups: boolean;
}

export const NO_COMPILER_OPTIONS: CompilerOptions = {
  checksJavaScript: false,
  needsBrackets: false,
  predatesNamedGroups: false,
  lacksGroups: false,
};
