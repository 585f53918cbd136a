// The one place where a language is loaded.
import type { JavaScriptFile } from '../../languages/javascript/javascript-file';
import { javaScript } from '../../languages/javascript/language';
import { markableAt } from '../../languages/javascript/sites/marked-strings';
import { schema } from '../../languages/schema/language';
import { editableOf } from '../../refactors/javascript/editable';
import { JAVASCRIPT_REFACTORS } from '../../refactors/javascript/refactors';
import type { Renamable } from '../../refactors/refactor';
import { renamableGroupAt } from '../../refactors/rename-group';
import { mayHoldDisableComment } from '../../rules/engine/disable-comments';
import { rulesFor } from '../../rules/engine/registry';
import { type FileType, isDataType, type LanguageId, languageOf } from '../../site/file-types';
import { FILE_TOO_LONG, MAX_FILE_LENGTH, skippedFile } from '../../site/skipped-file';
import type { LoadParser, SourceFile, SourceText } from '../../site/source-file';
import type { LanguageSupport } from './language-support';

export { showsSchema } from '../../languages/schema/quick-look';

type Module = Record<'support', LanguageSupport>;

/* eslint-disable @typescript-eslint/no-require-imports -- An import would run a language's code at every start. */
const LOADERS: Readonly<Record<LanguageId, () => LanguageSupport>> = {
  javascript: () => ({
    language: javaScript,
    rules: rulesFor('javascript'),
    refactors: JAVASCRIPT_REFACTORS,
    editableOf,
    markableAt: ({ script }: JavaScriptFile, offset) => markableAt(script, offset),
  }),
  schema: () => ({ language: schema, rules: rulesFor('schema'), refactors: [] }),
  python: () => (require('./python/support') as Module).support,
  go: () => (require('./go/support') as Module).support,
  java: () => (require('./java/support') as Module).support,
  php: () => (require('./php/support') as Module).support,
};
/* eslint-enable @typescript-eslint/no-require-imports */

const loaded: Partial<Record<LanguageId, LanguageSupport>> = {};

export function supportNamed(id: LanguageId): LanguageSupport {
  return (loaded[id] ??= LOADERS[id]());
}

export function supportOf({ fileType }: Pick<SourceText, 'fileType'>): LanguageSupport {
  return supportNamed(languageOf(fileType));
}

/** Long data is common, and its language tells whether that is worth a word. */
function isTooLong({ fileType, text }: SourceText): boolean {
  return text.length > MAX_FILE_LENGTH && !isDataType(fileType);
}

/** Comes before the first `readSource` of a type. Undefined where there is nothing to wait for. */
export function prepareToRead(fileType: FileType, loadParser: LoadParser): Promise<void> | undefined {
  return supportOf({ fileType }).language.prepare?.(loadParser);
}

export function readSource(source: SourceText): SourceFile {
  return isTooLong(source) ? skippedFile(source, FILE_TOO_LONG) : supportOf(source).language.read(source);
}

/** False only where a text certainly has nothing to report. */
export function mayHaveFindings(source: SourceText): boolean {
  const mayHaveComment = !isDataType(source.fileType) && mayHoldDisableComment(source.text);
  return isTooLong(source) || mayHaveComment || supportOf(source).language.mayHoldRegex(source);
}

/** The `note` of a rename is what the user has to agree to first: some uses are out of view. */
export function renamableAt(file: SourceFile, offset: number): Renamable | undefined {
  const support = supportOf(file);
  return support.editableOf && renamableGroupAt(file, offset, support.editableOf.bind(support));
}
