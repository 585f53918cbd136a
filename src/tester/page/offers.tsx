// What a pattern gets wrong, and the patterns that are offered in its place.
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Suggestion } from '../../regex/fit/suggestion';
import { countOf, quotePlainly } from '../../text/quoting';
import { applyEdits, difference, inTextOrder } from '../../text/span';
import { flagLetters, shownPattern } from '../dialect';
import type { Examples } from '../messages';
import type { Failure, Fit } from '../worker/fit';
import type { Model } from './model';
import { takePattern } from './pattern-steps';
import { useJob } from './runner';

const MAX_TEXT_LENGTH = 60;
const MAX_FAILURE_LENGTH = 32;
/** Further texts would push the next offer out of sight. */
const MAX_LIST_LENGTH = 70;

export interface Fitting {
  /** Undefined until the first answer, and where the search was stopped. */
  readonly fit: Fit | undefined;
  /** Whether `fit` is still that for an earlier pattern or other texts. */
  readonly isBusy: boolean;
}

/** Undefined where there is nothing to fit. Pass the same texts until they change. */
export function useFitting({ state, parsed }: Model, wanted: Examples): Fitting | undefined {
  const { pattern, flags, origin } = state;
  const count = wanted.matches.length + (pattern === '' ? 0 : wanted.rejects.length);
  const request = useMemo(
    () => (parsed.kind === 'valid' && count > 0 ? { pattern, flags, wanted, name: origin?.name } : undefined),
    [parsed, wanted],
  );
  const answer = useJob('fit', request);
  return (
    request && { fit: answer?.kind === 'answered' ? answer.result : undefined, isBusy: answer?.request !== request }
  );
}

interface OffersProps {
  readonly model: Model;
  readonly fitting: Fitting;
  /** What the texts are to the user. */
  readonly noun: 'example' | 'line';
}

export function Offers({ model, fitting: { fit, isBusy }, noun }: OffersProps): JSX.Element | null {
  if (!fit) return isBusy ? null : <p class="muted">The search for a pattern was stopped.</p>;
  const { failures, failureCount, suggestions } = fit;
  const isNew = model.state.pattern === '';
  if (!isNew && failureCount === 0) return null;
  const [first, ...others] = failures;
  const unlisted = failureCount - failures.length;
  // The first offer has to be in sight, so the other failures come after the offers.
  return (
    <div class="offers" aria-busy={isBusy}>
      {first && <FailureLine failure={first} />}
      {suggestions.length === 0 && <p class="note warning">{whyNone(fit, isNew, noun)}</p>}
      <ul aria-label="Suggested patterns">
        {suggestions.map((suggestion, index) => (
          <Offer key={index} model={model} suggestion={suggestion} isStale={isBusy} />
        ))}
      </ul>
      {others.map((failure, index) => (
        <FailureLine key={index} failure={failure} />
      ))}
      {unlisted > 0 && <p class="muted">And {countOf(unlisted, `more ${noun}`)}.</p>}
    </div>
  );
}

function whyNone({ contradiction }: Fit, isNew: boolean, noun: string): string {
  if (contradiction !== undefined) return `Nothing fits: ${shown(contradiction)} must both match and not match.`;
  return isNew
    ? `No pattern was found for these ${noun}s. Give two or more of one kind.`
    : `Nothing fits: no small edit gets all the ${noun}s right.`;
}

function shown(text: string): string {
  return quotePlainly(text, MAX_TEXT_LENGTH);
}

function FailureLine({ failure: { text, shouldMatch, stop } }: { readonly failure: Failure }): JSX.Element {
  return (
    <p class="failure">
      <code title={text}>{quotePlainly(text, MAX_FAILURE_LENGTH)}</code>{' '}
      {shouldMatch ? (stop ? `fails. ${stop}` : 'does not match.') : 'matches, and should not.'}
    </p>
  );
}

interface OfferProps {
  readonly model: Model;
  readonly suggestion: Suggestion;
  readonly isStale: boolean;
}

/** What stays and what is new, in turn. The box may spell a slash otherwise than the source that the edits are to. */
function markedPieces(pattern: string, next: string, { edits }: Suggestion): string[] {
  const ordered = applyEdits(pattern, edits) === next ? inTextOrder(edits) : [difference(pattern, next)];
  const pieces = ordered.flatMap(({ start, text }, index) => [
    pattern.slice(ordered[index - 1]?.end ?? 0, start),
    text,
  ]);
  return [...pieces, pattern.slice(ordered.at(-1)?.end ?? 0)];
}

function Offer({ model, suggestion, isStale }: OfferProps): JSX.Element {
  const { title, source, letters, alsoAccepts, noLongerAccepts } = suggestion;
  const { pattern, flags } = model.state;
  const next = shownPattern(source, flags);
  const pieces = pattern === '' ? [next] : markedPieces(pattern, next, suggestion);
  const use = (): void => {
    if (isStale) return;
    takePattern(model, source, letters);
    // This button is about to go, and undo works there.
    model.patternBox.current?.focus();
  };
  return (
    <li class="offer">
      <button type="button" class="primary" aria-label={`Use: ${title}`} aria-disabled={isStale} onClick={use}>
        Use
      </button>
      <div>
        <p class="offer-title">{title}</p>
        <p>
          <code class="offered">
            {pieces.map((piece, index) => (index % 2 === 0 ? piece : piece && <mark key={index}>{piece}</mark>))}
          </code>
          {letters !== flagLetters(flags) &&
            (letters ? ` with the ${letters.length === 1 ? 'flag' : 'flags'} ${letters}` : ' with no flags')}
        </p>
        <Texts lead={pattern === '' ? 'Also accepts' : 'Now also accepts'} texts={alsoAccepts} />
        <Texts lead="No longer accepts" texts={noLongerAccepts} />
      </div>
    </li>
  );
}

function Texts({ lead, texts }: { readonly lead: string; readonly texts: readonly string[] }): JSX.Element | null {
  if (texts.length === 0) return null;
  const lists = texts.map((_, index) =>
    texts
      .slice(0, index + 1)
      .map(shown)
      .join(', '),
  );
  return (
    <p class="muted" title={lists.at(-1)}>
      {lead} <code>{lists.findLast((list) => list.length <= MAX_LIST_LENGTH) ?? lists[0]}</code>
    </p>
  );
}
