import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { identityOf } from '../../regex/flag-key';
import type { Span } from '../../text/span';
import { parseTyped, readsUtf8 } from '../bytes';
import { withCall } from '../dialect';
import { hasRegexChanged, isSameRegex } from '../drafts';
import { matchNear } from '../match-list';
import { isSelection, type ToPage } from '../messages';
import { writtenSelection } from '../selection/write';
import type { TesterState } from '../state';
import type { RunRequest } from '../worker/run-regex';
import { apply, noticeForInput, noticeForLibrary } from './actions';
import { onMessage, send } from './connection';
import type { EditorHandle } from './editor';
import { Explanation } from './explanation';
import { createKeeper, useKeeping } from './keeping';
import type { Cursor, Model, Notice } from './model';
import { Panes } from './panes';
import { PatternSection } from './pattern-section';
import { currentResult, useJob } from './runner';
import { Status } from './status';
import { focusTab, Tabs } from './tabs';
import { TextSection } from './text-section';

function runRequestOf(state: TesterState): RunRequest {
  const { pattern, flags, text, allMatches, eachLine, tab, replacement, replaceCount = '', splitLimit } = state;
  const limitOf = (typed: string): number => (/^\d+$/.test(typed) ? Number(typed) : Infinity);
  return {
    pattern,
    // The calls `sub` and `split` take every match, and the text shows which those are.
    flags: tab === 'Replace' || tab === 'Split' ? withCall(flags, 'finditer') : flags,
    text,
    isUtf8: readsUtf8(state),
    allMatches,
    eachLine,
    replacement: tab === 'Replace' ? replacement : undefined,
    replaceCount: tab === 'Replace' ? limitOf(replaceCount) : undefined,
    splitLimit: tab === 'Split' ? limitOf(splitLimit) : undefined,
  };
}

/** What a message does besides changing the state. */
function react(message: ToPage, { state, notify }: Model): void {
  const { origin, flags, isPinned, eachLine } = state;
  if (message.type === 'fileChanged') {
    if (origin && (message.uri ?? origin.uri) === origin.uri) send({ type: 'refresh', origin });
  } else if (message.type === 'notice') notify(message);
  else if (message.type === 'written' || message.type === 'loadSaved' || message.type === 'patternSaved')
    notify({ message: message.message, isProblem: false });
  else if (message.type === 'refreshed' || (message.type === 'load' && message.cause === 'cursor')) {
    // A notice is about the regex that was there when it was given.
    const isSame = isSameRegex(message.regex.origin, origin);
    const isNews = isSame ? message.regex.pattern !== origin?.source : message.type === 'load';
    if (!isPinned && isNews) notify(undefined);
  } else if (message.type === 'selectedAgain') {
    if (message.isChanged && !isPinned && !hasRegexChanged(state)) notify(undefined);
  } else if (message.type === 'load' && !message.regex.origin) notify(noticeForLibrary(message.regex, flags));
  else if (message.type === 'load') notify(noticeForInput(message.text ?? '', eachLine));
  else if (message.type === 'text' || message.type === 'samples' || message.type === 'selected') notify(undefined);
}

export function App(): JSX.Element {
  const keeper = useMemo(createKeeper, []);
  const [state, setState] = useState(keeper.start);
  const [notice, notify] = useState<Notice | undefined>(undefined);
  const [lit, light] = useState<Span | undefined>(undefined);
  const [cursor, setCursor] = useState<Cursor>({ offset: 0 });
  const [opening, setOpening] = useState<ToPage | undefined>(undefined);
  const [isFitting, setFitting] = useState(false);
  const lastCases = useMemo((): Model['lastCases'] => ({ current: [] }), [state.visit]);
  const patternBox: EditorHandle = useRef(undefined);
  const textBox: EditorHandle = useRef(undefined);
  const update: Model['update'] = (change) =>
    setState((old) => (typeof change === 'function' ? change(old) : { ...old, ...change }));

  const { pattern, flags } = state;
  const parsed = useMemo(() => parseTyped(pattern, flags), [pattern, identityOf(flags)]);
  const regex = parsed.kind === 'valid' && pattern !== '' ? parsed.regex : undefined;
  const wanted = runRequestOf(state);
  const request = useMemo(
    () => regex && wanted,
    [regex, ...(Object.values({ ...wanted, flags: identityOf(wanted.flags) }) as unknown[])],
  );
  const answer = useJob('run', request);
  const isRunning = answer?.request !== request;
  const analysisRequest = useMemo(() => regex && { pattern, flags }, [regex]);
  const analysis = currentResult<'analyze'>(useJob('analyze', analysisRequest), analysisRequest);
  const run = useMemo(
    () =>
      answer?.kind === 'answered' && answer.result.kind === 'done'
        ? { ...answer.result, request: answer.request }
        : undefined,
    [answer],
  );
  const count = run?.matches.count ?? 0;
  const picked = cursor.match !== undefined && cursor.match < count ? cursor.match : undefined;
  const currentMatch = run && count > 0 ? (picked ?? matchNear(run.matches, cursor.offset)) : undefined;

  // A second request would find the regex changed by the first, and be refused.
  const isWriting = useRef(false);
  const write: Model['write'] = (asked) => {
    const { origin, change, isForced } = asked;
    const text = isSelection(origin) && 'pattern' in change ? writtenSelection(origin, change, isForced) : undefined;
    if (typeof text === 'object') {
      notify({
        message: text.refused,
        isProblem: true,
        forced: text.canForce ? { ...asked, isForced: true } : undefined,
      });
      return;
    }
    if (!isWriting.current) send({ type: 'write', ...asked, text });
    isWriting.current = true;
  };

  const shared = { state, update, parsed, regex, answer, run, isRunning, analysis, lit, light, write, notify };
  const model: Model = {
    ...shared,
    cursor,
    setCursor,
    currentMatch,
    isFitting,
    setFitting,
    lastCases,
    patternBox,
    textBox,
  };
  const latest = useRef(model);
  latest.current = model;

  useLayoutEffect(() => {
    onMessage((message) => {
      update((old) => keeper.afterMessage(old, message));
      if (message.type === 'written' || message.type === 'notice') isWriting.current = false;
      if (message.type === 'opened' || message.type === 'samples') setOpening(message);
      react(message, latest.current);
    });
    // Before the text boxes and VS Code, which would each insert a line.
    const applyOnShortcut = (event: KeyboardEvent): void => {
      if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey) || event.shiftKey || event.altKey) return;
      event.preventDefault();
      event.stopPropagation();
      apply(latest.current);
    };
    addEventListener('keydown', applyOnShortcut, { capture: true });
    send({ type: 'ready' });
  }, []);
  useKeeping(keeper, state);
  useEffect(() => light(undefined), [pattern, state.tab]);
  useLayoutEffect(() => setFitting(false), [parsed, state.visit]);
  useLayoutEffect(() => {
    if (opening?.type === 'samples' || (opening?.type === 'opened' && (opening.showsEdgeCases || opening.comparesWith)))
      focusTab(state.tab);
    else if (opening) (pattern === '' ? patternBox : textBox).current?.focus();
  }, [opening]);

  return (
    <Panes
      model={model}
      top={
        <>
          <PatternSection model={model} notice={notice} />
          <Explanation model={model} />
        </>
      }
      middle={<TextSection model={model} status={<Status model={model} />} />}
      bottom={<Tabs model={model} />}
    />
  );
}
