import type { Dialect } from '../../regex/dialect';
import { dialectNamed } from '../../regex/dialects/registry';
import type { FlagKey } from '../../regex/flag-key';
import { type FileType, isDataType } from '../../site/file-types';
import { FILE_TOO_LONG, MAX_FILE_LENGTH, skippedFile } from '../../site/skipped-file';
import type { Language, LoadParser, SourceFile, SourceText } from '../../site/source-file';
import { javaScript } from '../../languages/javascript/language';
import { python } from '../../languages/python/language';
import { schema } from '../../languages/schema/language';

export { showsSchema } from '../../languages/schema/quick-look';

type HomeLanguage = Language & Required<Pick<Language, 'loneRegex'>>;

const LANGUAGES: readonly Language[] = [javaScript, schema, python];

function languageOf({ fileType }: Pick<SourceText, 'fileType'>): Language {
  const language = LANGUAGES.find(({ fileTypes }) => fileTypes.includes(fileType));
  if (!language) throw new Error(`No language reads ${fileType} files.`);
  return language;
}

/** Long data is common, and its language tells whether that is worth a word. */
function isTooLong({ fileType, text }: SourceText): boolean {
  return text.length > MAX_FILE_LENGTH && !isDataType(fileType);
}

/** Comes before the first `readSource` of a type. Undefined where there is nothing to wait for. */
export function prepareToRead(fileType: FileType, loadParser: LoadParser): Promise<void> | undefined {
  return languageOf({ fileType }).prepare?.(loadParser);
}

export function readSource(source: SourceText): SourceFile {
  return isTooLong(source) ? skippedFile(source, FILE_TOO_LONG) : languageOf(source).read(source);
}

/** False only where a text certainly has nothing to report. */
export function mayHaveFindings(source: SourceText): boolean {
  return isTooLong(source) || languageOf(source).mayHoldRegex(source);
}

export function dialectOfFile(source: Pick<SourceText, 'fileType'>): Dialect {
  return dialectNamed(languageOf(source).dialect);
}

/** The language in which a regex that has no file is checked. */
export function languageFor({ dialect }: FlagKey): HomeLanguage {
  const language = LANGUAGES.find((each): each is HomeLanguage => each.dialect === dialect && 'loneRegex' in each);
  if (!language) throw new Error(`No language writes ${dialect} regexes.`);
  return language;
}
