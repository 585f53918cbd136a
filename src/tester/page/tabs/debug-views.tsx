import type { JSX } from 'preact';
import type { Attempt, Recording } from '../../../regex/matcher/debug';
import type { Flags } from '../../../regex/syntax/flags';
import { countOf, excerpt, visibleText } from '../../../text/quoting';
import { contains, type Span } from '../../../text/span';

const CONTEXT = 30;

export function TextPosition({
  text,
  flags,
  attempt: { position, next },
}: {
  readonly text: string;
  readonly flags: Flags;
  readonly attempt: Attempt;
}): JSX.Element {
  const [start, end] = [Math.min(position, next ?? position), Math.max(position, next ?? position)];
  const shown = (from: number, to: number): string => {
    const part = text.slice(Math.max(0, from), to);
    return flags.isBytes ? flags.dialect.code.text(part, true).replace(/^b?"|"$/g, '') : visibleText(part);
  };
  return (
    <figure>
      <figcaption class="caption">Position in the text</figcaption>
      <code class="strip">
        {start > CONTEXT && '…'}
        {shown(start - CONTEXT, start)}
        <mark class={next === undefined ? 'here failed' : 'here'}>
          {shown(start, Math.min(end, start + 2 * CONTEXT))}
        </mark>
        {shown(end, end + CONTEXT)}
        {end + CONTEXT < text.length && '…'}
      </code>
    </figure>
  );
}

interface HeatMapProps {
  readonly source: string;
  readonly heat: Recording['heat'];
  readonly current: Span;
}

export function HeatMap({ source, heat, current }: HeatMapProps): JSX.Element {
  // A lookaround is counted too, but its own parts say more.
  const parts = heat.filter((part, index) => !contains(part, heat[index + 1] ?? { start: -1, end: -1 }));
  const hottest = parts.reduce((most, part) => (part.count > most.count ? part : most), { start: 0, end: 0, count: 1 });
  return (
    <figure>
      <figcaption class="caption">Where the steps went</figcaption>
      <code class="strip">
        {parts.map((part, index) => (
          <>
            {source.slice(parts[index - 1]?.end ?? 0, part.start)}
            <span
              class={contains(current, part) ? 'heat current' : 'heat'}
              style={{ '--heat': `${Math.round(8 + (62 * part.count) / hottest.count)}%` }}
              title={`Tried ${countOf(part.count, 'time')}`}
            >
              {source.slice(part.start, part.end)}
            </span>
          </>
        ))}
        {source.slice(parts.at(-1)?.end ?? 0)}
      </code>
      {hottest.count > 1 && (
        <p class="muted">
          Most went to <code>{excerpt(source.slice(hottest.start, hottest.end))}</code>, tried{' '}
          {countOf(hottest.count, 'time')}.
        </p>
      )}
    </figure>
  );
}
