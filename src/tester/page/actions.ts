// What several parts of the page can do.
import type { RegexFlags } from '../../regex/flag-key';
import { hasRegexChanged, regexTextOf } from '../drafts';
import type { LoadedRegex } from '../messages';
import type { Paste } from '../profile';
import { libraryRegex } from '../profiles';
import { hasLineBreak, withInput } from '../test-text';
import { send } from './connection';
import type { Model, Notice } from './model';

export const APPLY_SHORTCUT = navigator.userAgent.includes('Mac') ? 'Cmd+Enter' : 'Ctrl+Enter';

export function canApply({ state, regex }: Model): boolean {
  return state.origin !== undefined && regex !== undefined && hasRegexChanged(state);
}

export function apply(model: Model): void {
  const { state } = model;
  if (state.origin && canApply(model)) model.write({ origin: state.origin, change: regexTextOf(state) });
}

export function savePattern({ state: { pattern, flags, examples, replacement } }: Model): void {
  send({ type: 'savePattern', regex: { pattern, flags, examples, ...(replacement !== '' && { replacement }) } });
}

/** Shows an input in place of the test text, which is shelved if it is the user's. */
export function tryInput({ state, update, notify }: Model, input: string): void {
  update((old) => withInput(old, input));
  notify(noticeForInput(input, state.eachLine));
}

export function noticeForLibrary(listed: LoadedRegex, currentFlags: RegexFlags): Notice {
  const form = libraryRegex(listed, currentFlags);
  return typeof form === 'string'
    ? { message: `${form} Nothing was loaded.`, isProblem: true }
    : { message: [listed.description, form.note].filter(Boolean).join(' '), isProblem: false };
}

export function noticeForPaste({ other }: Paste): Notice | undefined {
  const message = other?.isLiteral ? 'Pasted as it is, with its slashes.' : 'Pasted as /pattern/flags.';
  return other && { message, isProblem: false, otherReading: other };
}

export function noticeForInput(input: string, eachLine: boolean): Notice | undefined {
  const message = 'This input has line breaks. Turn off "Each line on its own" to test it whole.';
  return eachLine && hasLineBreak(input) ? { message, isProblem: false } : undefined;
}
