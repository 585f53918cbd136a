import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { DIALECT_IDS, DIALECT_NAMES } from '../../regex/flag-key';
import { readFlags } from '../../regex/parse';
import { notesForFlags } from '../../regex/syntax/flags';
import { listOf } from '../../text/quoting';
import { inDialect } from '../copies';
import { dialectOf, isForBytes, regexCode } from '../dialect';
import { hasReplacementChanged } from '../drafts';
import { isSelection, type PatternFinding } from '../messages';
import type { Copy } from '../profile';
import { profileOf } from '../profiles';
import { withOtherReading } from '../transitions';
import { apply, APPLY_SHORTCUT, canApply, savePattern } from './actions';
import { send } from './connection';
import { Toggle } from './controls';
import { DialectSelect } from './dialect-controls';
import { Finding, Fixes, useFindings } from './findings';
import { FlagToggles } from './flag-toggles';
import { Menu } from './menu';
import type { Model, Notice } from './model';
import { PatternBox } from './pattern-box';
import { SearchMenu } from './search-menu';
import { SelectionControls } from './selection-controls';
import { SetAside } from './set-aside';
import { findingOfWorstCase, WorstCase, WorstCaseInFinding } from './worst-case';

interface PatternSectionProps {
  readonly model: Model;
  readonly notice: Notice | undefined;
}

/** As in the Problems panel, a hint is only marked in the pattern. */
function isListed({ level }: PatternFinding): boolean {
  return level !== 'hint';
}

export function PatternSection({ model, notice }: PatternSectionProps): JSX.Element {
  const { state, update, regex } = model;
  const { flags } = state;
  const findings = useFindings(state);
  const briefs = notesForFlags(readFlags(flags)).map(({ label, brief }) => label ?? brief);
  return (
    <section class="pattern-section">
      <Heading model={model} />
      {isSelection(state.origin) && <SelectionControls model={model} origin={state.origin} />}
      <PatternBox model={model} findings={findings} />
      <div class="row one-line">
        <FlagToggles flags={flags} canChangeType={!state.origin} onChange={(changed) => update({ flags: changed })} />
        <span class="muted cut flag-notes">{briefs.join(', ') || 'no flags'}</span>
        <SearchMenu model={model} />
        <CopyMenu model={model} />
      </div>
      <Notes model={model} notice={notice} findings={findings} />
      {regex && !findingOfWorstCase(model, findings.filter(isListed)) && <WorstCase model={model} />}
    </section>
  );
}

function Heading({ model }: { readonly model: Model }): JSX.Element {
  const { state, update } = model;
  const { origin } = state;
  const kind = `${dialectOf(state.flags).name}${isForBytes(state.flags) ? ' bytes' : ''}`;
  const hasChoice = !origin || isSelection(origin);
  const written = hasReplacementChanged(state) ? 'pattern, the flags and the replacement' : 'pattern and the flags';
  return (
    <div class="row one-line heading">
      <h2 class="caption">Pattern</h2>
      {hasChoice && <DialectSelect model={model} />}
      <span class="muted cut origin" title={origin?.label}>
        {!hasChoice && profileOf(state.flags).isNamedInHeading && `${kind} · `}
        {origin?.label}
      </span>
      <button
        type="button"
        title="Load a saved or a tested regex, with its examples"
        onClick={() => send({ type: 'pickPattern' })}
      >
        Library…
      </button>
      <button
        type="button"
        title="Save the regex under a name, with its replacement and examples"
        disabled={!model.regex}
        onClick={() => savePattern(model)}
      >
        Save…
      </button>
      <Toggle
        isOn={state.isPinned}
        title="Keep this regex when the cursor moves to another"
        onChange={(isPinned) => update({ isPinned })}
      >
        Pin
      </Toggle>
      {origin && (
        <button
          type="button"
          class="primary"
          aria-label="Apply to source"
          aria-keyshortcuts="Control+Enter Meta+Enter"
          title={`Write the ${written} to ${origin.label} (${APPLY_SHORTCUT})`}
          disabled={!canApply(model)}
          onClick={() => apply(model)}
        >
          Apply<span class="where-wide"> to source</span>
        </button>
      )}
    </div>
  );
}

function CopyMenu({ model: { state, regex, notify } }: { readonly model: Model }): JSX.Element {
  const { pattern, flags } = state;
  const copy = ({ text, note, nearest }: Copy): void =>
    text === undefined ? notify({ message: note ?? '', isProblem: true, nearest }) : send({ type: 'copy', text, note });
  const items = [
    {
      label: profileOf(flags).copyLabel,
      run: () => copy({ text: regexCode(pattern, flags) }),
    },
    { label: 'Copy as a string', run: () => regex && copy(profileOf(flags).asString(regex)) },
    ...DIALECT_IDS.filter((id) => id !== dialectOf(flags).id).map((id) => ({
      label: `Copy for ${DIALECT_NAMES[id]}`,
      run: () => regex && copy(inDialect(regex, id)),
    })),
    { label: 'Insert at cursor', run: () => send({ type: 'insert', draft: { pattern, flags } }) },
  ];
  return (
    <Menu
      label="Copy or insert"
      shortLabel="Copy"
      title="Copy the regex, or insert it in the editor"
      isDisabled={!regex}
      items={items}
    />
  );
}

function Notes(props: PatternSectionProps & { readonly findings: readonly PatternFinding[] }): JSX.Element {
  const { model, notice, findings } = props;
  const { parsed, state, notify } = model;
  const unknownParts = state.origin?.unknownParts.map((code) => `${profileOf(state.flags).holeSigil}{${code}}`) ?? [];
  const invalid = findings.find(({ rule }) => rule === 'invalid-regex');
  const listed = parsed.kind === 'valid' ? findings.filter(isListed) : [];
  const slow = findingOfWorstCase(model, listed);
  const { forced, nearest, otherReading } = notice ?? {};
  const noticeBox = useRef<HTMLDivElement>(null);
  // In a pane that is small or scrolled, a refusal would otherwise look like a button that does nothing.
  useLayoutEffect(() => {
    if (notice?.isProblem) noticeBox.current?.scrollIntoView({ block: 'nearest' });
  }, [notice]);
  return (
    <div class="notes" aria-live="polite">
      {notice && (
        <div ref={noticeBox} class={notice.isProblem ? 'note notice error' : 'note notice'}>
          <p>
            {notice.message}{' '}
            {forced && (
              <button type="button" class="link" onClick={() => model.write(forced)}>
                Apply anyway
              </button>
            )}
            {nearest !== undefined && (
              <button type="button" class="link" title={nearest} onClick={() => send({ type: 'copy', text: nearest })}>
                Copy anyway
              </button>
            )}
            {otherReading && (
              <button
                type="button"
                class="link"
                onClick={() => {
                  notify(undefined);
                  model.update((old) => withOtherReading(old, otherReading));
                }}
              >
                {otherReading.isLiteral ? 'Read it as /pattern/flags' : 'Keep the slashes'}
              </button>
            )}
          </p>
          <button type="button" class="icon" aria-label="Dismiss" title="Dismiss" onClick={() => notify(undefined)}>
            ×
          </button>
        </div>
      )}
      {parsed.kind === 'invalid' && (
        <div class="note error">
          <p>{parsed.problem.message}</p>
          {invalid && <Fixes model={model} finding={invalid} />}
        </div>
      )}
      {parsed.kind === 'past-limit' && <p class="note error">Not tested: {parsed.reason}.</p>}
      <SetAside model={model} />
      {listed.map((finding, index) => (
        <Finding key={index} model={model} finding={finding}>
          {finding === slow && <WorstCaseInFinding model={model} hasFixes={finding.fixes.length > 0} />}
        </Finding>
      ))}
      {unknownParts.length > 0 && (
        <p class="note">Known only at run time, and left out here: {listOf(unknownParts, 'and')}.</p>
      )}
    </div>
  );
}
