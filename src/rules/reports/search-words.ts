/** A value named like `separator` is mostly written by another programmer, and one like `query` is typed. */
export const SEARCH_WORD =
  /^(?:q|query|search\w*|terms?|filter|highlight\w*|keywords?|input|text|words?|phrase|needle|typed)$/;
