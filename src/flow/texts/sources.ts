// What a language can recognise at the far end of a text's path.
import type { RequestPart } from '../../site/use-facts';

/** The most telling first. */
export const SOURCE_KINDS = [
  'request',
  /** What someone types. */
  'field',
  /** That of the page. */
  'address',
  'file',
  'json',
  /** A page that a framework has rendered. */
  'page',
  /** The body of an answer that the program has fetched. */
  'response',
  /** A path in the file system. */
  'path',
  /** A component's. */
  'property',
  /** One that may be given a text. */
  'parameter',
  'function',
  /** A value that is declared as a number or the like. */
  'plain',
] as const;

export interface Source {
  readonly kind: (typeof SOURCE_KINDS)[number];
  /** Of a request. */
  readonly part?: RequestPart;
}

/** Rows that say which part of a request some keys lead to, when they are written with dots between them. */
export type RequestKeys = readonly (readonly [RequestPart, RegExp])[];

export function partNamed(keys: string, rows: RequestKeys): RequestPart | undefined {
  return rows.find(([, start]) => start.test(keys))?.[0];
}
