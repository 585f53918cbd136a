import type { ParseResult } from '../../regex/parse';
import type { Regex } from '../../regex/regex';
import type { Span } from '../../text/span';
import type { WriteRequest } from '../messages';
import type { Paste } from '../profile';
import type { TesterState } from '../state';
import type { VerdictWithCurve } from '../worker/jobs';
import type { ListedCase } from '../worker/listed-cases';
import type { RunRequest, RunResult } from '../worker/run-regex';
import type { EditorHandle } from './editor';
import type { Answer } from './runner';

export interface Notice {
  readonly message: string;
  readonly isProblem: boolean;
  /** The request that would write a refused change all the same. */
  readonly forced?: WriteRequest;
  /** A translation that is not exact, which can be copied all the same. */
  readonly nearest?: string;
  readonly otherReading?: Paste['other'];
}

/** A run that came to an end, with the request that it answers. */
export type Run = Extract<RunResult, { kind: 'done' }> & { readonly request: RunRequest };

/** A place in the test text. `match` tells which of the matches there was picked from the list. */
export interface Cursor {
  readonly offset: number;
  readonly match?: number;
  /** The other end of the selection. */
  readonly anchor?: number;
}

/** What the parts of the page share. */
export interface Model {
  readonly state: TesterState;
  readonly update: (change: Partial<TesterState> | ((state: TesterState) => TesterState)) => void;
  readonly parsed: ParseResult;
  readonly regex: Regex | undefined;
  /** The latest, which is for an earlier pattern or text while `isRunning`. */
  readonly answer: Answer<'run'> | undefined;
  readonly run: Run | undefined;
  readonly isRunning: boolean;
  readonly analysis: VerdictWithCurve | undefined;
  /** The part of the pattern that is pointed at, wherever that is. */
  readonly lit: Span | undefined;
  readonly light: (span: Span | undefined) => void;
  readonly cursor: Cursor;
  readonly setCursor: (cursor: Cursor) => void;
  /** The match at the cursor, counted from 0. Undefined where there are none. */
  readonly currentMatch: number | undefined;
  /** Whether the user has asked to fit this pattern to the lines that it misses. */
  readonly isFitting: boolean;
  readonly setFitting: (isFitting: boolean) => void;
  /** The edge cases that were last listed, so that the answered ones are still there after a look at another tab. */
  readonly lastCases: { current: readonly ListedCase[] };
  readonly patternBox: EditorHandle;
  readonly textBox: EditorHandle;
  /** Asks for a change to the source, unless the last such request is still unanswered. */
  readonly write: (request: WriteRequest) => void;
  readonly notify: (notice: Notice | undefined) => void;
}
