// The editor's findings for the pattern. The language server works them out, so the page has no rules of its own.
import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { identityOf } from '../../regex/flag-key';
import { callOf, shownPattern, withCall, writtenFlags } from '../dialect';
import { regexTextOf } from '../drafts';
import type { CheckRequest, PatternFinding, PatternFix } from '../messages';
import type { TesterState } from '../state';
import { onMessage, send } from './connection';
import { Clamped } from './controls';
import type { Model } from './model';

const TYPING_PAUSE_MS = 250;
const NONE: readonly PatternFinding[] = [];
let lastId = 0;

/** None while the answer for the current pattern is awaited. */
export function useFindings(state: TesterState): readonly PatternFinding[] {
  const { origin, pattern } = state;
  // In a file, the rules go by that file's calls.
  const flags = origin ? writtenFlags(state.flags) : state.flags;
  const { replacement } = regexTextOf(state);
  const key = useMemo(
    () => JSON.stringify([origin?.uri, pattern, identityOf(flags), replacement]),
    [origin, pattern, identityOf(flags), replacement],
  );
  const [answer, setAnswer] = useState({ key: '', findings: NONE });
  useEffect(() => {
    if (pattern === '') return undefined;
    const id = ++lastId;
    const request: CheckRequest = { origin, draft: { pattern, flags, replacement } };
    const timer = setTimeout(() => send({ type: 'check', id, ...request }), TYPING_PAUSE_MS);
    const stopListening = onMessage((message) => {
      if (message.type !== 'checked' || message.id !== id) return;
      // A selection may be for another engine. Ruby's `\z` must not be mended for an older Python.
      const findings = message.findings.filter(({ rule }) => !origin?.selected || rule !== 'unsupported-syntax');
      setAnswer({ key, findings });
    });
    return () => {
      clearTimeout(timer);
      stopListening();
    };
  }, [key, origin]);
  return answer.key === key ? answer.findings : NONE;
}

export function applyFix({ update, notify }: Model, { pattern, flags, replacement }: PatternFix): void {
  notify(undefined);
  update((old) => ({
    ...old,
    pattern: shownPattern(pattern, flags),
    flags: withCall(flags, callOf(old.flags)),
    replacement: replacement ?? old.replacement,
  }));
}

interface FindingProps {
  readonly model: Model;
  readonly finding: PatternFinding;
}

export function Fixes({ model, finding }: FindingProps): JSX.Element {
  return (
    <>
      {finding.fixes.map((fix) => (
        <button key={fix.title} type="button" class="link fix" title={fix.title} onClick={() => applyFix(model, fix)}>
          {fix.title}
        </button>
      ))}
    </>
  );
}

export function Finding({
  model,
  finding,
  children,
}: FindingProps & { readonly children?: ComponentChildren }): JSX.Element {
  const { level, message, line, span } = finding;
  const text = `${line === undefined ? '' : `Line ${line}: `}${message}`;
  return (
    <div
      class={`note finding ${level}`}
      onMouseEnter={() => model.light(span)}
      onMouseLeave={() => model.light(undefined)}
    >
      <Clamped text={text} />
      <div class="row">
        {children}
        <Fixes model={model} finding={finding} />
      </div>
    </div>
  );
}
