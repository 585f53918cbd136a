// An example with what its groups got.
import { type ExplainContext, knownName } from '../explain/context';
import { matchesIn } from './matches';

export interface Capture {
  readonly number: number;
  readonly name?: string;
  /** Undefined where the group took no part. */
  readonly text: string | undefined;
}

/** Of the first match. */
export function capturesIn(text: string, context: ExplainContext): { match: string; captures: Capture[] } | undefined {
  const { regex } = context;
  const [match, ...texts] = matchesIn(regex, text, 1)?.[0] ?? [];
  const captures = regex.groups.map((group, index) => ({
    number: index + 1,
    name: knownName(group, context),
    text: texts[index],
  }));
  return match === undefined ? undefined : { match, captures };
}
