// What there is to say of the places in a pattern that have no node.
import { listOf } from '../../text/quoting';
import { covers, type Span } from '../../text/span';
import type { Regex } from '../regex';
import { layoutOf } from '../inspections/layout';

/** For inline flags, comments, and the space of verbose mode. */
export function noteBetweenNodes(regex: Regex, offset: number): { span: Span; text: string } | undefined {
  const { dialect } = regex.flags;
  const flags = regex.pattern.inlineFlags?.find((each) => covers(each, offset));
  if (flags) {
    const effects = dialect.flags
      .filter(({ letter }) => flags.letters.includes(letter))
      .map(({ letter, label = letter, brief }) => `${label} (${brief})`);
    return {
      span: flags,
      text: `Sets ${listOf(effects, 'and') || `${dialect.words.defaultFlag?.label ?? 'nothing'}, the default,`} for the whole pattern.`,
    };
  }
  const span = layoutOf(regex).find((each) => covers(each, offset));
  if (!span) return undefined;
  const isComment = /[#(]/.test(regex.source.charAt(span.start));
  return {
    span,
    text: isComment
      ? 'A comment. It matches nothing.'
      : 'Verbose mode ignores this white space. To match a space, write [ ] or \\s.',
  };
}
