import { isMarkupType, type ScriptType } from '../../site/file-types';
import { skippedFile } from '../../site/skipped-file';
import type { Language } from '../../site/source-file';
import { JavaScriptFile } from './javascript-file';
import { readMarkup } from './markup/regions';
import { mayHoldRegex } from './quick-look';
import { parseScript } from './script';
import { mayHoldIndirectSite } from './sites/indirect-sites';

export const javaScript: Language = {
  loneRegex(parts, { letters }) {
    const source = parts.map((part) => JSON.stringify(part)).join(' + UNKNOWN_PATTERN + ');
    return `export default new RegExp(${source}, ${JSON.stringify(letters)});`;
  },
  mayHoldRegex: (source) =>
    isMarkupType(source.fileType) ||
    mayHoldRegex(source.text, { allowsJsx: source.fileType !== 'ts' }) ||
    mayHoldIndirectSite(source),
  read(source) {
    const { fileType, text, previous } = source;
    if (previous instanceof JavaScriptFile && previous.isParsedFrom(source))
      return new JavaScriptFile(fileType, previous.script, previous.markup);
    const markup = isMarkupType(fileType) ? readMarkup(text, fileType) : undefined;
    const script = parseScript(source, markup?.scriptType ?? (fileType as ScriptType), markup);
    return script
      ? new JavaScriptFile(fileType, script, markup)
      : skippedFile(source, 'the code is nested too deeply to parse');
  },
};
