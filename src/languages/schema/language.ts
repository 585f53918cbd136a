import { FILE_TOO_LONG, MAX_FILE_LENGTH, skippedFile } from '../../site/skipped-file';
import type { Language, SourceFile, SourceText } from '../../site/source-file';
import type { DataFile } from './formats/format';
import { readJson } from './formats/json';
import { readYaml } from './formats/yaml';
import { mayHoldJestData } from './jest-site';
import { mayHoldSchema, showsSchema } from './quick-look';
import { SchemaFile } from './schema-file';

/** JSON Schema and OpenAPI, in JSON and YAML, and Jest's options. Any other such file has no regexes, and never a finding. */
export const schema: Language = {
  mayHoldRegex: (source) => mayHoldSchema(source.file, source.text) || mayHoldJestData(source),
  read(source): SourceFile {
    const { file, text } = source;
    if (!schema.mayHoldRegex(source)) return new SchemaFile(source);
    const data = text.length <= MAX_FILE_LENGTH ? parsed(source) : FILE_TOO_LONG;
    if (typeof data !== 'string') return new SchemaFile(source, data);
    return showsSchema(file, text) ? skippedFile(source, data) : new SchemaFile(source);
  },
};

/** The data, or the limit that it is past. */
function parsed(source: SourceText): DataFile | string {
  try {
    return source.fileType === 'yaml' ? readYaml(source) : readJson(source);
  } catch (error) {
    if (error instanceof RangeError) return 'the data is nested too deeply to parse';
    throw error;
  }
}
