// Whether a piece of code turns a value down, and with what words.
import { wordsOf } from '../../text/words';
import { type Code, viewOf } from '../code';
import type { Outcome } from './answers';

export interface Rejection {
  /** All its strings. */
  readonly message: string;
  /** Whether it lays the fault on the input: by a `ValidationError`, or by an HTTP status that says so. */
  readonly blamesInput: boolean;
  /** Whether it throws, or answers with an HTTP status that denies access. */
  readonly refuses: boolean;
}

const MAX_STATEMENTS = 3;
const REJECTING_WORD = /^(?:errors?|reject|invalid|abort)$/;
const REJECTING_MESSAGE = /\b(?:invalid|not (?:a )?valid|enter a valid|must be)\b/i;

export function rejectionIn<Node>(written: readonly Node[], code: Code<Node>): Rejection | undefined {
  if (written.length > MAX_STATEMENTS) return undefined;
  // An `if` that follows other work turns down the result of that work, and not the value that was checked.
  const statements = written.filter((each, index) => index === 0 || code.view(each).kind !== 'branch');
  const views = statements.flatMap((each) => code.nodesIn(each)).map((node) => code.view(node));
  const names = views.flatMap((view) => (view.kind === 'name' ? view.name : []));
  const hasStatus = (...statuses: number[]): boolean =>
    names.some((name) => /status|writeHead|code|abort|Response|Exception/i.test(name)) &&
    views.some((view) => view.kind === 'number' && statuses.includes(view.value));
  const message = views.flatMap((view) => (view.kind === 'text' ? view.text : [])).join(' ');
  const blamesInput = hasStatus(400, 422) || names.includes('ValidationError');
  const refuses = hasStatus(401, 403) || statements.some((each) => code.view(each).kind === 'throw');
  const rejects =
    blamesInput ||
    refuses ||
    statements.some((each) => gives(false, each, code)) ||
    names.flatMap(wordsOf).some((word) => REJECTING_WORD.test(word)) ||
    REJECTING_MESSAGE.test(message);
  return rejects ? { message, blamesInput, refuses } : undefined;
}

export function rejectionOfMismatch<Node>(outcome: Outcome<Node>, code: Code<Node>): Rejection | undefined {
  return outcome.kind === 'branch' ? rejectionIn(outcome.onMismatch, code) : undefined;
}

/** Where a match means "reject", the regex looks for something bad. */
export function rejectsMatch<Node>(outcome: Outcome<Node>, code: Code<Node>): boolean {
  return outcome.kind === 'branch' && !rejectionOfMismatch(outcome, code) && !!rejectionIn(outcome.onMatch, code);
}

/** Whether code is this boolean, or returns it. */
export function gives<Node>(value: boolean, node: Node | undefined, code: Code<Node>): boolean {
  const view = node === undefined ? undefined : viewOf(node, code);
  return view?.kind === 'return' ? gives(value, view.value, code) : view?.kind === 'boolean' && view.value === value;
}
