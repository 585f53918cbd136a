import type { DialectId, HostLanguage } from '../regex/flag-key';

/** Schemas have no dialect of their own. */
export type LanguageId = HostLanguage | 'schema';

export type ScriptType = 'js' | 'jsx' | 'ts' | 'tsx';
export type MarkupType = 'html' | 'vue' | 'svelte' | 'astro';
/** These may hold a schema. */
export type DataType = 'json' | 'jsonc' | 'yaml';
export type FileType = ScriptType | MarkupType | DataType | Exclude<HostLanguage, 'javascript'>;

/** A row is a type, the identifier that editors send for it, and its file endings. */
const FILE_TYPES: readonly (readonly [FileType, string, ...string[]])[] = [
  ['js', 'javascript', 'js', 'mjs', 'cjs'],
  ['jsx', 'javascriptreact', 'jsx'],
  ['ts', 'typescript', 'ts', 'mts', 'cts'],
  ['tsx', 'typescriptreact', 'tsx'],
  ['html', 'html', 'html', 'htm'],
  ['vue', 'vue', 'vue'],
  ['svelte', 'svelte', 'svelte'],
  ['astro', 'astro', 'astro'],
  ['json', 'json', 'json'],
  ['jsonc', 'jsonc', 'jsonc'],
  ['yaml', 'yaml', 'yaml', 'yml'],
  ['python', 'python', 'py', 'pyw', 'pyi'],
  ['go', 'go', 'go'],
  ['java', 'java', 'java'],
  ['php', 'php', 'php', 'phtml'],
];

export const UNKNOWN_FILE_TYPE =
  'not a JavaScript, TypeScript, Python, Go, Java, PHP, HTML, Vue, Svelte, Astro, JSON or YAML file';

/** Completes "can be inserted …". */
export const WHERE_INSERTED = 'only in Python, Go, Java or PHP, or in a language that holds JavaScript';

export function isScriptType(fileType: FileType): fileType is ScriptType {
  return /^[jt]sx?$/.test(fileType);
}

export function isMarkupType(fileType: FileType): fileType is MarkupType {
  return /^(?:html|vue|svelte|astro)$/.test(fileType);
}

export function isDataType(fileType: FileType | undefined): fileType is DataType {
  return fileType === 'json' || fileType === 'jsonc' || fileType === 'yaml';
}

export function languageOf(fileType: FileType): LanguageId {
  if (isScriptType(fileType) || isMarkupType(fileType)) return 'javascript';
  return isDataType(fileType) ? 'schema' : fileType;
}

export function dialectOf(fileType: FileType): DialectId {
  const language = languageOf(fileType);
  return language === 'schema' ? 'javascript' : language;
}

/** The plainest type of file in a language. */
export function fileTypeFor(language: LanguageId): FileType {
  return FILE_TYPES.find(([fileType]) => languageOf(fileType) === language)?.[0] ?? 'js';
}

export function hasJavaScriptRegexes(fileType: FileType): boolean {
  return dialectOf(fileType) === 'javascript';
}

/** Without their dot. */
export function fileEndings(): string[] {
  return FILE_TYPES.flatMap(([, , ...endings]) => endings);
}

export function fileTypeOfPath(path: string): FileType | undefined {
  const ending = /\.(\w+)$/.exec(path)?.[1]?.toLowerCase() ?? '';
  return FILE_TYPES.find(([, , ...endings]) => endings.includes(ending))?.[0];
}

/** Without its own extension, an editor opens a component as HTML or as plain text. Its ending then says more. */
export function fileTypeOfDocument(editorId: string, uri: string): FileType | undefined {
  const byId = FILE_TYPES.find(([, id]) => id === editorId)?.[0];
  // A .json file that is shown as JSON with comments may still be read by a strict parser.
  return byId === undefined || byId === 'jsonc' || byId === 'html' ? (fileTypeOfPath(uri) ?? byId) : byId;
}
