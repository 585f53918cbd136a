/** Where nothing shows what a value holds, a word in its name may say that it is meant as a pattern. */
export const ALREADY_A_PATTERN = /^(?:patterns?|pat|re|rx|regex(?:p|es)?|escaped)$/;

/** A value named like `separator` is mostly written by another programmer, and one like `query` is typed. */
export const SEARCH_WORD =
  /^(?:q|query|search\w*|terms?|filter|highlight\w*|keywords?|input|text|words?|phrase|needle|typed)$/;
