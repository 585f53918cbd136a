import { FILE_TOO_LONG, MAX_FILE_LENGTH, skippedFile } from '../../site/skipped-file';
import type { Language, SourceFile, SourceText } from '../../site/source-file';
import type { DataFile } from './formats/format';
import { readJson } from './formats/json';
import { readYaml } from './formats/yaml';
import { declaresSchema, mayHoldSchema } from './quick-look';
import { SchemaFile } from './schema-file';

/** JSON Schema and OpenAPI, in JSON and YAML. Any other such file has no regexes, and never a finding. */
export const schema: Language = {
  fileTypes: ['json', 'jsonc', 'yaml'],
  mayHoldRegex: ({ file, text }) => mayHoldSchema(file, text),
  read(source): SourceFile {
    const { file, text } = source;
    if (!mayHoldSchema(file, text)) return new SchemaFile(source);
    if (text.length <= MAX_FILE_LENGTH) return new SchemaFile(source, parsed(source));
    return declaresSchema(text) ? skippedFile(source, FILE_TOO_LONG) : new SchemaFile(source);
  },
};

/** Undefined for data that is nested too deeply, which no schema is. */
function parsed(source: SourceText): DataFile | undefined {
  try {
    return source.fileType === 'yaml' ? readYaml(source) : readJson(source);
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}
