import { mayHoldDeclared } from '../../site/declared-patterns';
import { mayHoldLanguageMarker } from '../../site/markers';
import type { Language, SourceText } from '../../site/source-file';
import { prepareParser } from './parser';
import { loneRegex, readPython, withoutRegexes } from './read';
import { withOwnVersion } from './script-metadata';
import { RAW_STRING, SYNTAX_OF_PATTERN } from './wrappers/indirect-makers';
import { SIGN_OF_LIBRARY } from './wrappers/libraries';

/** Each way to a regex, and each comment that may be about one, has one of these words. */
const SIGN_OF_REGEX =
  /(?<![\w'])re\b(?![(-])|\b(?:import (?:[\w.]+, *)*|from )regex\b|\b(?:re_path|Regexp|RegexValidator|RegexField|_lazy_re_compile|pydantic)\b|django\.conf\.urls|regex-|regexwright-|\.(?:replace|split|(?:start|end)swith)\((?:r["']|["'][^"'\n]{0,40}(?:\\[sdwSDW]|\[\^|a-z|A-Z|0-9))/;

/** A regex of another file is run, or its match is read. */
const SIGN_OF_USE = /\.(?:(?:full)?match|search|find(?:all|iter)|subn?|group(?:s|dict)?)\(/;
const SIGNS = [SIGN_OF_REGEX, SIGN_OF_USE, SIGN_OF_LIBRARY, RAW_STRING, SYNTAX_OF_PATTERN];

function mayHoldRegex({ text, declaredPatterns }: SourceText): boolean {
  return (
    SIGNS.some((sign) => sign.test(text)) || mayHoldLanguageMarker(text) || mayHoldDeclared(text, declaredPatterns)
  );
}

export const python: Language = {
  loneRegex,
  prepare: prepareParser,
  mayHoldRegex,
  read(given) {
    const source = withOwnVersion(given);
    return mayHoldRegex(source) ? readPython(source) : withoutRegexes(source);
  },
};
