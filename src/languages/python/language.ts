import type { Language } from '../../site/source-file';
import type * as Reader from './read';
import { withOwnVersion } from './script-metadata';

/** Each way to a regex, and each comment that may be about one, has one of these words. */
const SIGN_OF_REGEX =
  /(?<![\w'])re\b(?![(-])|\b(?:re_path|Regexp|RegexValidator|RegexField|_lazy_re_compile|pydantic)\b|django\.conf\.urls|regex-|regexwright-|\.(?:replace|split|(?:start|end)swith)\((?:r["']|["'][^"'\n]{0,40}(?:\\[sdwSDW]|\[\^|a-z|A-Z|0-9))/;

function reader(): typeof Reader {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- An import would run the language's code at every start.
  return require('./read') as typeof Reader;
}

export const python: Language = {
  fileTypes: ['python'],
  dialect: 'python',
  loneRegex: (parts, key) => reader().loneRegex(parts, key),
  prepare: (loadParser) => reader().prepareParser(loadParser),
  mayHoldRegex: ({ text }) => SIGN_OF_REGEX.test(text),
  read(given) {
    const source = withOwnVersion(given);
    return SIGN_OF_REGEX.test(source.text) ? reader().readPython(source) : reader().withoutRegexes(source);
  },
};
