import type * as Dialect from './dialect';

let dialect: typeof Dialect | undefined;

/** Code that serves both dialects reaches Python's through this, so that JavaScript alone never runs it. */
export function python(): typeof Dialect {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- An import would run the dialect's code at every start.
  return (dialect ??= require('./dialect') as typeof Dialect);
}
