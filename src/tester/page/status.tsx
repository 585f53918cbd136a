import type { JSX } from 'preact';
import { opacityOf } from '../../regex/syntax/constructs';
import { useMemo } from 'preact/hooks';
import { countOf } from '../../text/quoting';
import { Link } from './controls';
import { LineFitLink } from './line-fit';
import { MissedLines } from './missed-lines';
import type { Model } from './model';
import { currentResult, useJob } from './runner';
import { showsLines } from './virtual-table';

export function Status({ model }: { readonly model: Model }): JSX.Element {
  const { answer, run, isRunning } = model;
  const [text, detail] = statusOf(model);
  const matchesOnlyWhole = useMatchesOnlyWhole(model);
  return (
    <>
      <p role="status" class={answer && !run ? 'status failed' : 'status'} aria-busy={isRunning}>
        {text}
      </p>
      <MissedLines model={model} />
      <LineFitLink model={model} />
      {detail && <p class="muted">{detail}</p>}
      {matchesOnlyWhole && (
        <p class="muted">
          It matches across lines.{' '}
          <Link title='Turn off "Each line on its own"' onClick={() => model.update({ eachLine: false })}>
            Test the text whole
          </Link>
        </p>
      )}
    </>
  );
}

/** Whether no line matches though the text does. The step matcher judges, so that asking cannot hang. */
function useMatchesOnlyWhole({ run }: Model): boolean {
  const request = useMemo(() => {
    if (run?.matches.count !== 0 || !showsLines(run.request)) return undefined;
    const { pattern, flags, text } = run.request;
    return { pattern, flags, texts: [run.matches.encoded?.text ?? text] };
  }, [run]);
  return currentResult<'examples'>(useJob('examples', request), request)?.[0] === true;
}

function statusOf(model: Model): readonly [status: string, detail?: string] {
  const { answer } = model;
  if (model.parsed.kind !== 'valid') return ['Invalid pattern'];
  const opacity = opacityOf(model.parsed.regex);
  if (opacity) return [`No result: ${opacity}. The explanation and Diagram still work.`];
  if (!answer) return [model.regex ? 'Running…' : 'No pattern yet'];
  if (answer.kind !== 'answered')
    return [
      answer.kind === 'stopped'
        ? `The run was stopped after 1 second. ${reasonForStop(model)}`
        : 'The run was stopped: it ran out of memory.',
    ];
  const { result } = answer;
  if (result.kind === 'unsupported')
    return [
      `This is valid ES2025, but the JavaScript engine of this window cannot run it (${result.message}). The explanation, Examples, Diagram and Debug still work.`,
    ];
  if (result.kind !== 'done') return [`The run was stopped: ${result.message}.`];
  const { count, isCapped } = result.matches;
  if (count === 0) return ['No match'];
  return isCapped
    ? [`More than ${countOf(count, 'match', 'matches')}`, 'Only these are marked and listed.']
    : [countOf(count, 'match', 'matches')];
}

/** A slow input and the repair are shown with the pattern, where there are any. */
function reasonForStop({ analysis }: Model): string {
  if (!analysis || 'slowdowns' in analysis.verdict) return '';
  return analysis.verdict.kind === 'linear'
    ? 'One search takes linear time, but there are too many or the text is too long.'
    : 'The pattern backtracks heavily on this text.';
}
