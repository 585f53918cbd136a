// The patterns in Jest's configuration, in JSON or in an object literal. Jest compiles each with no flags.
import { type Piece, textPiece } from '../../site/pieces';
import { constantOf, itemsOf, member, type Value } from './value';

interface JestOption {
  /** Whether the patterns are the keys of a mapping. Otherwise they are a list, or a lone string. */
  readonly isMapping?: true;
  /** Whether Jest puts the project's folder in the place of `<rootDir>`. */
  readonly expandsRoot?: true;
  /** Whether other tools have an option of this name, so that it alone does not show Jest. */
  readonly isCommon?: true;
}

export const JEST_OPTIONS: Readonly<Record<string, JestOption>> = {
  testRegex: { isCommon: true },
  transform: { isMapping: true, isCommon: true },
  moduleNameMapper: { isMapping: true },
  coveragePathIgnorePatterns: { expandsRoot: true },
  modulePathIgnorePatterns: { expandsRoot: true },
  testPathIgnorePatterns: { expandsRoot: true },
  transformIgnorePatterns: { expandsRoot: true },
  unmockedModulePathPatterns: { expandsRoot: true },
  watchPathIgnorePatterns: { expandsRoot: true },
};

const ROOT = '<rootDir>';
const ANY_OPTION = new RegExp(`\\b(?:${Object.keys(JEST_OPTIONS).join('|')})["']?\\s*[:,}]`);
const OWN_OPTIONS = Object.keys(JEST_OPTIONS).filter((name) => !JEST_OPTIONS[name]?.isCommon);

export const JEST_LIMITS = 'Jest sets no flags, and no two keys can be the same.';

export interface JestPattern<Text> {
  readonly text: Text;
  readonly expandsRoot: boolean;
  /** Where it is a key, the keys beside it. */
  readonly otherKeys: readonly (string | undefined)[];
}

/** `jest.config.ts`, `jest.e2e.config.js`, `jest-e2e.json` or `jest-preset.js`. */
export function isNamedForJest(file: string): boolean {
  return /(?:^|[\\/.])jest[.-](?:[\w.-]*(?:config|preset)[\w.-]*|(?:[\w.-]+\.)?json)$/.test(file.slice(-100));
}

export function mayHoldJestOptions(file: string, text: string): boolean {
  if (OWN_OPTIONS.some((name) => text.includes(name))) return true;
  return (isNamedForJest(file) || /\bjest["']?\s*:/.test(text)) && ANY_OPTION.test(text);
}

export function hasOwnJestOption(config: Value<unknown>): boolean {
  return OWN_OPTIONS.some((name) => member(config, name));
}

/** Those of its `projects` too. */
export function jestPatterns<Text>(config: Value<Text> | undefined): JestPattern<Text>[] {
  return [config, ...itemsOf(member(config, 'projects'))].flatMap((project) =>
    Object.entries(JEST_OPTIONS).flatMap(([name, { isMapping, expandsRoot = false }]): JestPattern<Text>[] => {
      const value = member(project, name);
      if (!isMapping)
        return itemsOf(value).flatMap((item) =>
          item.kind === 'scalar' && item.text && constantOf(item) !== ''
            ? { text: item.text, expandsRoot, otherKeys: [] }
            : [],
        );
      const entries = value?.kind === 'mapping' ? value.entries : [];
      const keys = entries.map(({ key }) => key);
      return entries.flatMap(({ keyText }) => (keyText ? { text: keyText, expandsRoot, otherKeys: keys } : []));
    }),
  );
}

/** Each `<rootDir>` becomes a hole. */
export function withRootHoles(piece: Piece): Piece[] {
  if (piece.kind === 'hole' || !piece.text.includes(ROOT)) return [piece];
  const { fileText, written, notation, via, isEditable } = piece;
  let { start } = written;
  return fileText
    .slice(written.start, written.end)
    .split(new RegExp(`(${ROOT})`))
    .map((part): Piece => {
      const span = { file: written.file, start, end: (start += part.length) };
      return part === ROOT
        ? { kind: 'hole', written: span, via, isLiteral: true }
        : { ...textPiece(fileText, span, notation), via, isEditable };
    });
}
