/** A word in a name which says that the value is a pattern or a number, and so needs no escaping. */
export const ALREADY_A_PATTERN =
  /^(?:patterns?|pat|re|rx|regex(?:p|es)?|source|src|expr|expression|escaped|safe|flags|count|min|max|length|len|n|index|size|depth|indent)$/;
