import { LINE_MARKER, type Markable } from '../../site/markers';
import type { PythonFile } from './python-file';
import { stringTokenOf } from './sites/strings';

/** The string at a cursor, with the edit that puts a marker above its line. A docstring is none. */
export function markableAt(file: PythonFile, offset: number): Markable | undefined {
  const token = file.module.root.innermostAt(offset).closest(({ type }) => type === 'string');
  const string = token?.parent?.type === 'concatenated_string' ? token.parent : token;
  if (!string || string.parent?.type === 'expression_statement') return undefined;
  const texts = (string === token ? [string] : string.children).map((each) => {
    const { notation, body } = stringTokenOf(each) ?? {};
    return notation && body ? notation.decode(file.text.slice(body.start, body.end)).text : '';
  });
  return { text: texts.join(''), edit: file.commentPlace(string.start).insert(LINE_MARKER) };
}
