/** A word in a name which says that the value is a pattern or a number, and so needs no escaping. */
export const ALREADY_A_PATTERN =
  /^(?:patterns?|pat|re|rx|regex(?:p|es)?|source|src|expr|expression|escaped|safe|flags|count|min|max|length|len|n|index|size|depth|indent)$/;

/** A value named like `separator` is mostly written by another programmer, and one like `query` is typed. */
export const SEARCH_WORD =
  /^(?:q|query|search\w*|terms?|filter|highlight\w*|keywords?|input|text|words?|phrase|needle|typed)$/;
