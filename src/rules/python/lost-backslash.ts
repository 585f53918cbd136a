import type { PythonSite } from '../../languages/python/python-site';
import { edited } from '../../regex/parse';
import type { Regex } from '../../regex/regex';
import { describeDifference } from '../../regex/examples/matches';
import { nodeAt } from '../../regex/syntax/tree';
import type { EmbeddedText } from '../../site/embedded-text';
import type { Valid } from '../../site/regex-site';
import { codePointLabel } from '../../text/quoting';
import { replace } from '../../text/span';
import { doublingFix, type ShortEscape, shortEscapesIn } from '../reports/lost-backslashes';
import type { Report } from '../rule';
import type { PythonRule } from './python-rule';

export const lostBackslash: PythonRule = {
  id: 'lost-backslash',
  description:
    'In a string without `r`, `"\\b"` is a backspace and `"\\1"` a control character, in a pattern and in a replacement. ' +
    '`"\\d"` keeps its backslash, and is not reported. Neither is a backspace that is evidently meant, as in `".\\b"`.',
  examples: {
    wrong: ['found = re.search("\\bcat\\b", text)', 'swapped = re.sub(r"(\\w+) (\\w+)", "\\2 \\1", text)'],
    right: ['found = re.search(r"\\bcat\\b", text)', 'plain = re.sub(".\\b", "", page)'],
  },
  check(site) {
    const { regex, pattern, groupReads } = site;
    const inTemplates = groupReads.templates.flatMap(({ text }) =>
      reportOn(
        text,
        escapesIn(text).filter((loss) => namesGroup(loss, regex)),
        'replacement',
      ),
    );
    const losses = lossesInPattern(site);
    const meant =
      losses.length > 0 &&
      site.isComplete &&
      edited(
        regex,
        losses.map((loss) => replace(loss, loss.written)),
      );
    return [
      ...reportOn(pattern, losses, 'pattern', meant ? describeDifference(regex, meant) : undefined),
      ...inTemplates,
    ];
  },
};

/** Those that give a control character. */
function escapesIn(text: EmbeddedText): ShortEscape[] {
  return shortEscapesIn(text).filter(
    ({ written, start }) => /^\\[b1-7]$/.test(written) && text.text[start - 1] !== '\\',
  );
}

function namesGroup({ written }: ShortEscape, { groups }: Regex): boolean {
  return Number(written.charAt(1)) <= groups.length;
}

function lossesInPattern({ regex, pattern }: Valid<PythonSite>): ShortEscape[] {
  const escapes = escapesIn(pattern);
  const isLoose = ({ start }: ShortEscape): boolean =>
    nodeAt(regex.pattern, start).type === 'Character' && nodeAt(regex.pattern, start).parent?.type === 'Alternative';
  const backspaces = escapes.filter(({ written }) => written === '\\b');
  // A terminal's output has real backspaces: after the character that they strike out, in a class, or in a row.
  const meansBackspace =
    !backspaces.every(isLoose) ||
    // eslint-disable-next-line no-control-regex -- The pattern holds the control characters themselves.
    /(?:(?<!\\)\.\??\)?|_)\x08|\x08 ?\x08|\x1b|\\x1b|\\033|^[^\p{L}\d]*$/iu.test(regex.source);
  return escapes.filter((loss) =>
    loss.written === '\\b'
      ? !meansBackspace
      : (regex.groups[Number(loss.written.charAt(1)) - 1]?.end ?? Infinity) <= loss.start &&
        /^(?:Alternative|Quantifier)$/.test(nodeAt(regex.pattern, loss.start).parent?.type ?? ''),
  );
}

function reportOn({ text }: EmbeddedText, losses: readonly ShortEscape[], place: string, evidence?: string): Report[] {
  const [first] = losses;
  if (!first) return [];
  const { written } = first;
  const [received, meant] =
    written === '\\b' ? ['a backspace', 'a word boundary'] : ['a control character', `group ${written.charAt(1)}`];
  const cause = `In a string without r, ${written} is ${received} (${codePointLabel(text.charCodeAt(first.start))}), so the ${place} never sees it as ${meant}.`;
  return [
    {
      span: first.inFile,
      message: [cause, evidence, `Write \\${written}, or use a raw string.`].filter(Boolean).join(' '),
      fixes: () => [doublingFix(losses)],
    },
  ];
}
