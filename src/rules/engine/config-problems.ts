// The words for a mistake in configuration.
import { closestName } from '../../text/closest-name';
import { quote } from '../../text/quoting';

/** The keys and list indexes that lead to a value. */
export type Path = readonly (string | number)[];

export interface ConfigProblem {
  readonly path: Path;
  readonly message: string;
}

export function unknownName(kind: string, name: string, known: readonly string[]): string {
  const guess = closestName(name, known);
  return `There is no ${kind} named ${quote(name)}.${guess === undefined ? '' : ` Did you mean ${quote(guess)}?`}`;
}

export function unknownKeys(data: object, known: readonly string[], path: Path): ConfigProblem[] {
  return Object.keys(data)
    .filter((key) => !known.includes(key))
    .map((key) => ({ path: [...path, key], message: `${labelOf(path)}: ${unknownName('key', key, known)}` }));
}

export function mistake(path: Path, wanted: string, value: unknown): ConfigProblem {
  return { path, message: `${labelOf(path)} must be ${wanted}, not ${JSON.stringify(value)}.` };
}

export function labelOf(path: Path): string {
  return path.map((step, index) => (typeof step === 'number' ? `[${step}]` : index > 0 ? `.${step}` : step)).join('');
}
