import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { countOf } from '../../regex/display';
import { parseRegex } from '../../regex/syntax/parse';
import type { TesterState } from '../state';
import type { Job } from '../worker/jobs';
import { Editor } from './editor';
import { FlagToggles } from './flag-toggles';
import { onMessage, send, storedState, storeState } from './host';
import { matchMarks } from './match-marks';
import { MatchTable } from './match-table';
import { Runner, type RunOutcome } from './runner';

export function App(): JSX.Element {
  const [state, setState] = useState(storedState);
  const [run, setRun] = useState<{ job: Job; outcome: RunOutcome }>();
  const runner = useMemo(
    () =>
      new Runner((job, outcome) => {
        setRun({ job, outcome });
      }),
    [],
  );
  const update = (change: Partial<TesterState>): void => {
    setState((old) => ({ ...old, ...change }));
  };
  const { pattern, flags, text } = state;
  const parsed = useMemo(() => parseRegex(pattern, flags), [pattern, flags]);

  useEffect(() => {
    onMessage(({ regex }) => {
      update({ pattern: regex.pattern, flags: regex.flags, ...(regex.text !== undefined && { text: regex.text }) });
    });
    send({ type: 'ready' });
  }, []);
  useEffect(() => {
    storeState(state);
    if (parsed.kind === 'valid') runner.run({ pattern, flags, text });
  }, [state]);

  const list = parsed.kind === 'valid' && run?.outcome.kind === 'done' ? run.outcome.matches : undefined;
  const marks = useMemo(() => list && matchMarks(list), [list]);
  let status = list?.count ? countOf(list.count, 'match', 'matches') : 'No match';
  if (parsed.kind !== 'valid') status = parsed.kind === 'invalid' ? parsed.problem.message : parsed.reason;
  else if (run && run.outcome.kind !== 'done')
    status = run.outcome.kind === 'stopped' ? 'The run was stopped after 1 second' : run.outcome.message;
  return (
    <main>
      <Editor
        label="Pattern"
        class="pattern"
        value={pattern}
        onChange={(value) => {
          update({ pattern: value });
        }}
      />
      <FlagToggles
        flags={flags}
        onChange={(value) => {
          update({ flags: value });
        }}
      />
      <Editor
        label="Test text"
        class="text"
        value={text}
        marks={marks}
        onChange={(value) => {
          update({ text: value });
        }}
      />
      <p role="status">{status}</p>
      {list && run && parsed.kind === 'valid' && (
        <MatchTable list={list} text={run.job.text} groupNames={parsed.regex.groups.map(({ name }) => name)} />
      )}
    </main>
  );
}
