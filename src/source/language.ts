export type Language = 'js' | 'jsx' | 'ts' | 'tsx';

const BY_ENDING: ReadonlyMap<string, Language> = new Map([
  ['js', 'js'],
  ['mjs', 'js'],
  ['cjs', 'js'],
  ['jsx', 'jsx'],
  ['ts', 'ts'],
  ['mts', 'ts'],
  ['cts', 'ts'],
  ['tsx', 'tsx'],
]);

const BY_EDITOR_ID: ReadonlyMap<string, Language> = new Map([
  ['javascript', 'js'],
  ['javascriptreact', 'jsx'],
  ['typescript', 'ts'],
  ['typescriptreact', 'tsx'],
]);

export function languageOfPath(path: string): Language | undefined {
  return BY_ENDING.get(/\.(\w+)$/.exec(path)?.[1]?.toLowerCase() ?? '');
}

/** From the language identifier that an editor sends. */
export function languageOfEditorId(id: string): Language | undefined {
  return BY_EDITOR_ID.get(id);
}
