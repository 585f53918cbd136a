import type { Language } from '../../site/source-file';
import { prepareParser } from './parser';
import { loneRegex, readPython, withoutRegexes } from './read';
import { withOwnVersion } from './script-metadata';

/** Each way to a regex, and each comment that may be about one, has one of these words. */
const SIGN_OF_REGEX =
  /(?<![\w'])re\b(?![(-])|\b(?:import (?:[\w.]+, *)*|from )regex\b|\b(?:re_path|Regexp|RegexValidator|RegexField|_lazy_re_compile|pydantic)\b|django\.conf\.urls|regex-|regexwright-|\.(?:replace|split|(?:start|end)swith)\((?:r["']|["'][^"'\n]{0,40}(?:\\[sdwSDW]|\[\^|a-z|A-Z|0-9))/;

export const python: Language = {
  loneRegex,
  prepare: prepareParser,
  mayHoldRegex: ({ text }) => SIGN_OF_REGEX.test(text),
  read(given) {
    const source = withOwnVersion(given);
    return SIGN_OF_REGEX.test(source.text) ? readPython(source) : withoutRegexes(source);
  },
};
