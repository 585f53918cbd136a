import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import type { ComparisonText } from '../../../regex/equivalence/describe-comparison';
import { areSameFlags } from '../../../regex/flag-key';
import { shorten } from '../../../text/quoting';
import { callOf, regexCode, shownPattern, withCall } from '../../dialect';
import type { RegexOrigin, RegexText } from '../../messages';
import { tryInput } from '../actions';
import { onMessage, send } from '../connection';
import { Link } from '../controls';
import type { Model } from '../model';
import { useJob } from '../runner';

const MAX_SHOWN_LENGTH = 300;

export function CompareTab({ model }: { readonly model: Model }): JSX.Element {
  const { state, update, regex } = model;
  const { pattern, flags } = state;
  // Both are run by the same call.
  const baseline = state.baseline && { ...state.baseline, flags: withCall(state.baseline.flags, callOf(flags)) };
  const isBaseline = (other: RegexText): boolean =>
    baseline !== undefined &&
    shownPattern(baseline.pattern, flags) === shownPattern(other.pattern, flags) &&
    areSameFlags(baseline.flags, withCall(other.flags, callOf(flags)));
  const isUnchanged = isBaseline(state);
  const committed = useCommitted(state.origin);
  const startsFromCommit = committed && isBaseline(committed);
  const request = useMemo(
    () => (regex && baseline && !isUnchanged ? { before: baseline, after: { pattern, flags } } : undefined),
    [regex, state.baseline],
  );
  const answer = useJob('compare', request);
  const outcome = (): JSX.Element | string => {
    if (!regex) return 'A valid pattern is compared with the one that you started with.';
    if (!baseline) return 'There is no earlier pattern to compare this one with.';
    if (isUnchanged) return 'This is the same regex that you started with. Edit it to see what the edit changes.';
    if (!answer || answer.request !== request) return 'Comparing…';
    if (answer.kind !== 'answered')
      return 'Cannot tell whether they accept the same texts: the comparison was stopped.';
    return answer.result ? (
      <Differences model={model} text={answer.result} />
    ) : (
      'The regex that you started with is not valid.'
    );
  };
  const shown = outcome();
  return (
    <div class="compare">
      <div aria-live="polite">{typeof shown === 'string' ? <p class="muted">{shown}</p> : shown}</div>
      {regex && !isUnchanged && (
        <p class="muted">
          {baseline && (
            <>
              {startsFromCommit ? 'The last commit has' : 'Started with'}{' '}
              <code>{shorten(regexCode(baseline.pattern, baseline.flags), MAX_SHOWN_LENGTH)}</code>{' '}
            </>
          )}
          <Link
            title="Compare later edits with the pattern as it is now"
            onClick={() => update({ baseline: { pattern, flags } })}
          >
            Start from here
          </Link>
        </p>
      )}
      {regex && committed && !startsFromCommit && (
        <p class="muted">
          The last commit has <code>{shorten(regexCode(committed.pattern, committed.flags), MAX_SHOWN_LENGTH)}</code>{' '}
          <Link title="Compare the pattern with the committed one" onClick={() => update({ baseline: committed })}>
            Start from there
          </Link>
        </p>
      )}
    </div>
  );
}

/** The regex in the last commit, where that differs from the one in the file. */
function useCommitted(origin: RegexOrigin | undefined): RegexText | undefined {
  const [answer, setAnswer] = useState<{ origin: RegexOrigin; regex: RegexText | undefined }>();
  useEffect(() => {
    if (!origin) return undefined;
    send({ type: 'recallCommitted', origin });
    return onMessage((message) => {
      if (message.type === 'committed' && message.origin.uri === origin.uri && message.origin.index === origin.index)
        setAnswer({ origin, regex: message.regex });
    });
  }, [origin]);
  return answer && answer.origin === origin ? answer.regex : undefined;
}

function Differences({ model, text }: { readonly model: Model; readonly text: ComparisonText }): JSX.Element {
  return (
    <>
      <p class="verdict">{text.summary}</p>
      {text.lists.map(({ title, examples }) => (
        <div
          key={title}
          role="group"
          aria-label={title}
          class={title === 'Now also accepts' ? 'note gained' : 'note error'}
        >
          <h3 class="caption">{title}</h3>
          <ul class="row">
            {examples.map((example) => (
              <li key={example.text}>
                <button
                  type="button"
                  class="toggle chip"
                  title="Show it as the test text"
                  onClick={() => tryInput(model, example.text)}
                >
                  {example.label}
                </button>
              </li>
            ))}
          </ul>
        </div>
      ))}
      {text.notes.map((note) => (
        <p key={note}>{note}</p>
      ))}
    </>
  );
}
