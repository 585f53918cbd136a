// One project file as it is written, with each mistake at its place.
import { findNodeAtLocation, getNodeValue, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import { isGlobList, isRecord, readConfig } from '../../rules/engine/config';
import { type ConfigProblem, mistake, unknownName } from '../../rules/engine/config-problems';
import { type Override, readOverrides } from '../../rules/engine/overrides-config';
import { readPatterns } from '../../rules/engine/patterns-config';
import type { DeclaredPatterns } from '../../site/declared-patterns';
import { Lines } from '../../text/lines';
import { wordsOf } from '../../text/words';
import type { Failure } from '../failure';
import type { Workspace } from '../workspace';

const KEYS = ['$schema', 'extends', 'rules', 'overrides', 'requireUnicodeFlag', 'exclude', 'targets', 'patterns'];
const ABSOLUTE_OR_URL = /^(?:[\\/]|[a-z]+:[\\/])/i;

export interface WrittenFile {
  readonly path: string;
  /** What could be read of it. */
  readonly data: unknown;
  readonly extended?: Extended;
  readonly exclude?: readonly string[];
  readonly overrides?: readonly Override[];
  readonly patterns?: DeclaredPatterns;
  readonly problems: readonly Failure[];
}

/** What `extends` names. */
interface Extended {
  readonly path: string;
  readonly written: string;
  readonly place: Failure['place'];
}

/** Undefined where there is no such file. */
export function readProjectFile(file: string, workspace: Workspace): WrittenFile | undefined {
  try {
    const text = workspace.readFile(file);
    return text === undefined ? undefined : parseProjectFile(file, text, workspace.paths);
  } catch (error) {
    return { path: file, data: {}, problems: [{ path: file, message: (error as Error).message }] };
  }
}

function parseProjectFile(file: string, text: string, paths: Workspace['paths']): WrittenFile {
  const errors: ParseError[] = [];
  const tree = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  const value: unknown = tree ? getNodeValue(tree) : {};
  const data = isRecord(value) ? value : {};
  const placeAt = (offset: number): Failure['place'] => {
    const { line, character } = new Lines(text).positionAt(offset);
    return { line: line + 1, column: character + 1 };
  };
  const placeOf = (path: ConfigProblem['path']): Failure['place'] => {
    const node = tree && findNodeAtLocation(tree, [...path]);
    return placeAt((node?.parent?.type === 'property' ? node.parent : node)?.offset ?? 0);
  };
  const { patterns, problems: inPatterns } = readPatterns(data.patterns);
  const { overrides, problems: inOverrides } = readOverrides(data.overrides);
  const written = data.extends;
  const isPath = typeof written === 'string' && written.trim() !== '' && !ABSOLUTE_OR_URL.test(written);
  const extended = isPath
    ? { path: paths.join(paths.dirname(file), written.replaceAll('\\', '/')), written, place: placeOf(['extends']) }
    : undefined;
  const read = {
    path: file,
    data,
    extended,
    exclude: isGlobList(data.exclude) ? data.exclude : undefined,
    overrides,
    patterns,
  };
  const onlyProblem = (offset: number, message: string): WrittenFile => ({
    ...read,
    problems: [{ path: file, message, place: placeAt(offset) }],
  });
  const [syntaxError] = errors;
  if (syntaxError)
    return onlyProblem(
      syntaxError.offset,
      `Not valid JSON: ${wordsOf(printParseErrorCode(syntaxError.error)).join(' ')}.`,
    );
  if (!isRecord(value)) return onlyProblem(0, 'The file must hold an object, such as { "rules": {} }.');
  const problems = [
    ...Object.keys(data).flatMap((key) =>
      KEYS.includes(key) ? [] : { path: [key], message: unknownName('option', key, KEYS) },
    ),
    ...(isPath || written === undefined
      ? []
      : [mistake(['extends'], 'one path from this file\'s folder, such as "../regexwright.json"', written)]),
    ...readConfig(data).problems,
    ...inOverrides,
    ...inPatterns,
  ];
  return { ...read, problems: problems.map(({ path, message }) => ({ path: file, message, place: placeOf(path) })) };
}
