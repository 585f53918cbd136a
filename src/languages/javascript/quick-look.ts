// Most files have no regex, and seeing that takes a twentieth of the time that parsing does.

const MAX_BRACKET_DEPTH = 200;
/** A comment, a string, or a character that may start something else. */
const TOKEN = /\/\/.*|\/\*[^]*?\*\/|'(?:[^'\\\n]|\\[^]){0,9999}'|"(?:[^"\\\n]|\\[^]){0,9999}"|[/<'"`()[\]{}]/g;
/** From after a backtick or a substitution, to the next. */
const TEMPLATE_PART = /((?:[^`\\$]|\\[^]|\$(?!\{)){0,9999})(`|\$\{)/y;
/** After a slash: no second one ends a regex on this line, and an unfinished regex would swallow no quote. */
const REST_OF_DIVISION = /[^/'"`\n]*(?:\n|$)/y;
/** At a `<` that starts no JSX: in `<=`, or after a value. */
const LESS_THAN =
  /<=|(?<=[\w\]] ?<?)(?<!\b(?:return|yield|await|default|else|case|do|in|of|throw|typeof|void) ?)<(?!\/)/y;
/** Calls that compile a string or can be misused with one. A separator of two plain characters at most cannot. */
const STRING_CALL =
  /(?:\b(?:match(?:All)?|search|pattern|replace(?:All)?)|\.\s*(?:test|exec))[\s!?.]*\(|\bsplit[\s!?.]*\((?!(['"])(?:[^'"\\]|\\[nrt]){0,2}\1[,)])/;
/** The constructor, and the other places that take a regex, a pattern or an escape. */
const OTHER_SIGN =
  /RegExp(?<!instanceof RegExp)|\bMatches\s*\(|\btest\s*:[\s[]*['"`][/\\]|\bvalidat(?:e|or)\s*:|\.join\(['"](?:&\w|%\d|\\\\)/;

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

/** False only where a script certainly has nothing to report. */
export function mayHoldRegex(text: string, { allowsJsx = true } = {}): boolean {
  if (text.includes('regex-') || NAMES_REGEX.test(text) || mayHoldSchemaLiteral(text)) return true;
  const code = plainCodeOf(text, allowsJsx);
  return code === undefined || STRING_CALL.test(code) || OTHER_SIGN.test(code);
}

/**
 * The text without its comments. Undefined at what may be a regex literal, at a string that may go to a wrapper, at
 * JSX (whose text holds stray quotes), at nesting that may be past the limit, and at anything that it cannot read.
 */
function plainCodeOf(text: string, allowsJsx: boolean): string | undefined {
  const matchAt = (sticky: RegExp, offset: number): RegExpExecArray | null => {
    sticky.lastIndex = offset;
    return sticky.exec(text);
  };
  /** The open brackets, with `${` for a template's. */
  const open: string[] = [];
  let [code, copied, end] = ['', 0, 0];
  for (let found; (found = matchAt(TOKEN, end));) {
    const token = found[0];
    end = found.index + token.length;
    if (token.length > 1) {
      if (token.startsWith('/')) [code, copied] = [`${code}${text.slice(copied, found.index)} `, end];
      else if (showsRegexSyntax(token.slice(1, -1))) return undefined;
    } else if ('([{'.includes(token)) open.push(token);
    else if (token === '`' || (token === '}' && open.at(-1) === '${')) {
      if (token === '}') open.pop();
      const [part, written = '', closer] = matchAt(TEMPLATE_PART, end) ?? [];
      if (part === undefined || showsRegexSyntax(written)) return undefined;
      if (closer === '${') open.push(closer);
      end += part.length;
    } else if (')]}'.includes(token)) open.pop();
    else if (token === '<') {
      if (allowsJsx && !matchAt(LESS_THAN, found.index)) return undefined;
    } else if (token !== '/' || text[end] === '*' || !matchAt(REST_OF_DIVISION, end)) return undefined;
    if (open.length > MAX_BRACKET_DEPTH) return undefined;
  }
  return open.length === 0 ? code + text.slice(copied) : undefined;
}
