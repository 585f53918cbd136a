// Most files have no regex, and seeing that takes a twentieth of the time that parsing does.

const MAX_BRACKET_DEPTH = 200;
const TOKEN =
  /\/\/.*|\/\*[^]*?\*\/|'(?:[^'\\\n]|\\[^]){0,9999}'|"(?:[^"\\\n]|\\[^]){0,9999}"|`(?:[^`\\$]|\\[^]|\$(?!\{)|\$\{[^`'"/{}]*\}){0,9999}`|[/'"`()[\]{}]/g;
/** Calls that compile a string or can be misused with one. A separator of two plain characters at most cannot. */
const STRING_CALL =
  /\.\s*(?:(?:match(?:All)?|search|pattern|replace(?:All)?|test|exec)[\s!?.]*\(|split[\s!?.]*\((?!(['"])(?:[^'"\\]|\\[nrt]){0,2}\1[,)]))/;

/** A call of a function that is named for regexes, such as `regEx(…)` or `toRegex(…)`. */
export const NAMES_REGEX = /reg_?exp?\(/i;
/** An escape, an anchor, a class, a special group, a repetition or a choice. Prose, paths and versions have none. */
const REGEX_SYNTAX =
  /\\\\[^\\'"`nrt]|\\[dswDSW.]|^\^(?!\d+(?:\.|$))|[\w)\]*+?/]\$$|[\])][+*?]|[\])]\{\d|\[\^|\w-\w\]|\(\?|\.[*+](?!\.)|[\w)]\|[\w(]|\w[+*]\)/;

/** Whether a string, as it is written, is worth following into the function that gets it. */
export function showsRegexSyntax(written: string): boolean {
  return REGEX_SYNTAX.test(written);
}

/** Whether a script has a key named `pattern` or `patternProperties`, and a sign of a schema. */
export function mayHoldSchemaLiteral(code: string): boolean {
  return (
    /\bpattern(?:Properties)?["']?\s*[:,}]/.test(code) &&
    /schema|propert(?:ies|yNames|y(?:Optional)?\()|definitions|\$defs|(?:all|any|one)Of\b|["'`](?:string|array)["'`]|\bt(?:ype)?\.\w+\(|ajv|asyncapi/i.test(
      code,
    )
  );
}

/**
 * False only where a script certainly has nothing to report. It reads strings and comments, and gives up at any other
 * slash, at anything that it cannot read, at JSX (whose text holds stray quotes), and at nesting that may be past the limit.
 */
export function mayHoldRegex(code: string): boolean {
  if (
    /RegExp|regex-|\bMatches\s*\(|\btest\s*:[\s[]*['"`][/\\]|<\/|\/>|\.join\(['"](?:&\w|%\d|\\\\)/.test(code) ||
    NAMES_REGEX.test(code) ||
    STRING_CALL.test(code)
  )
    return true;
  if (mayHoldSchemaLiteral(code)) return true;
  let depth = 0;
  for (const [token] of code.matchAll(TOKEN)) {
    if (token.length > 1) {
      if (!token.startsWith('/') && mayGoToWrapper(token)) return true;
      continue;
    }
    if ('([{'.includes(token)) depth++;
    else if (')]}'.includes(token)) depth--;
    else return true;
    if (depth > MAX_BRACKET_DEPTH) return true;
  }
  return false;
}

/** Each text part of a template is judged alone, as it is after the parse. */
function mayGoToWrapper(string: string): boolean {
  const text = string.slice(1, -1);
  return string.startsWith('`') ? text.split(/\$\{[^{}]*\}/).some(showsRegexSyntax) : showsRegexSyntax(text);
}
