import type { Dialect } from '../dialect';
import type { DialectId } from '../flag-key';
import { javaScript } from './javascript/dialect';

type Module<Name extends string> = Record<Name, Dialect>;

/* eslint-disable @typescript-eslint/no-require-imports -- An import would run a dialect's code at every start. */
const LOADERS: Readonly<Record<DialectId, () => Dialect>> = {
  javascript: () => javaScript,
  python: () => (require('./python/dialect') as Module<'python'>).python,
  'python-regex': () => (require('./python/regex-package/dialect') as Module<'pythonRegex'>).pythonRegex,
  go: () => (require('./go/dialect') as Module<'go'>).go,
  java: () => (require('./java/dialect') as Module<'java'>).java,
  php: () => (require('./php/dialect') as Module<'php'>).php,
};
/* eslint-enable @typescript-eslint/no-require-imports */

const loaded: Partial<Record<DialectId, Dialect>> = {};

export function dialectNamed(id: DialectId): Dialect {
  return (loaded[id] ??= LOADERS[id]());
}
