import { skippedFile } from '../../site/skipped-file';
import type { Language } from '../../site/source-file';
import { parse, prepareParser } from './parser';
import { PythonFile } from './python-file';
import { Scopes } from './scopes';

/** Each way to a regex, and each comment that may be about one, has one of these words. */
const SIGN_OF_REGEX =
  /\b(?:re|re_path|RegexValidator|RegexField|_lazy_re_compile|pydantic)\b|django\.conf\.urls|regex-|regexwright-/;

export const python: Language = {
  fileTypes: ['python'],
  prepare: prepareParser,
  mayHoldRegex: ({ text }) => SIGN_OF_REGEX.test(text),
  read(source) {
    const { file, text, previous } = source;
    if (previous instanceof PythonFile && previous.file === file && previous.text === text)
      return new PythonFile(source, previous.module);
    const tree = parse(text);
    return typeof tree === 'string'
      ? skippedFile(source, tree)
      : new PythonFile(source, { ...tree, file, text, scopes: new Scopes(tree) });
  },
};
