import type { Dialect } from '../dialect';
import type { DialectId } from '../flag-key';
import { javaScript } from './javascript/dialect';
import type * as Python from './python/dialect';
import type * as PythonRegex from './python/regex-package/dialect';

let python: Dialect | undefined;
let pythonRegex: Dialect | undefined;

/** Each dialect but JavaScript's loads on first use. */
const LOADERS: Readonly<Record<DialectId, () => Dialect>> = {
  javascript: () => javaScript,
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- An import would run the dialect's code at every start.
  python: () => (python ??= (require('./python/dialect') as typeof Python).python),
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- As above.
  'python-regex': () => (pythonRegex ??= (require('./python/regex-package/dialect') as typeof PythonRegex).pythonRegex),
};

export function dialectNamed(id: DialectId): Dialect {
  return LOADERS[id]();
}
