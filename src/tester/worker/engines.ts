import { type DialectId, keyOf, type RegexFlags } from '../../regex/flag-key';
import { javaScriptEngine } from '../javascript/engine';
import type * as Python from '../python/engine';
import type { Engine } from './engine';

/** Throws where the engine refuses the pattern. */
type StartEngine = (pattern: string, flags: RegexFlags, allMatches: boolean) => Engine;

type Module = Record<'startEngine', StartEngine>;

/* eslint-disable @typescript-eslint/no-require-imports -- An import would run a dialect's code at every start. */
const python = (): StartEngine => (require('../python/engine') as typeof Python).pythonEngine;

/** Each but JavaScript's loads on first use. */
const LOADERS: Readonly<Record<DialectId, () => StartEngine>> = {
  javascript: () => javaScriptEngine,
  python,
  'python-regex': python,
  go: () => (require('../go/engine') as Module).startEngine,
  java: () => (require('../java/engine') as Module).startEngine,
  php: () => (require('../php/engine') as Module).startEngine,
};
/* eslint-enable @typescript-eslint/no-require-imports */

export const startEngine: StartEngine = (pattern, flags, allMatches) =>
  LOADERS[keyOf(flags).dialect]()(pattern, flags, allMatches);
