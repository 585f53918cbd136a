import type { PythonSite } from '../../../languages/python/python-site';
import type { Node } from '../../../languages/python/syntax';
import { flagExpression } from '../../../regex/dialects/python/writing/literal';
import type { Valid } from '../../../site/regex-site';
import { NOT_PROVED, type Refactor, type RefactorResult } from '../../refactor';
import { MAX_LENGTH, MIN_LENGTH, NO_SEAMS, PROSE } from '../../split/choose-parts';
import { isProse } from '../../split/seams';
import { selectedPiece } from '../../split/selection';
import { withExtractedPart } from './extract-edits';
import { hasSameRegex, obstacleToRespelling, patternStringOf } from './pattern-string';
import { compactEdits, formatEdits, type Respelt, splitEdits } from './verbose-edits';

const MIN_ELEMENTS = 4;

const COMPACT =
  'import re\nSTAMP = re.compile(r"(\\d{4}-\\d\\d-\\d\\d) (\\d\\d:\\d\\d) \\[(INFO|ERROR)\\] #(\\d+): (.*)")';

export const split: Refactor<PythonSite> = {
  id: 'split',
  title: 'Split into named parts',
  description:
    'Turns a pattern of 50 characters or more into a verbose one, [cut at its seams](splitting.md), with a part and a ' +
    'short comment to a line.',
  example: {
    before: COMPACT,
    after: [
      'import re',
      'STAMP = re.compile(r"""',
      '    (\\d{4}-\\d\\d-\\d\\d)    # date',
      '    [ ](\\d\\d:\\d\\d)       # time',
      '    [ ]\\[(INFO|ERROR)\\]  # level',
      '    [ ]\\#(\\d+):          # digits',
      '    [ ](.*)              # message: the rest of the line',
      '""", flags=re.VERBOSE)',
    ].join('\n'),
  },
  apply(site) {
    if (!site.isValid() || site.regex.flags.verbose || site.regex.source.length < MIN_LENGTH) return undefined;
    if (site.regex.nodes.filter(({ parent }) => parent?.type === 'Alternative').length < MIN_ELEMENTS)
      return { declined: NO_SEAMS };
    return isProse(site.regex) ? { declined: PROSE } : respelt(site, splitEdits);
  },
};

export const extractPart: Refactor<PythonSite> = {
  id: 'part',
  family: 'extract',
  title: 'Extract part',
  description: 'Gives the selected piece of a pattern a constant of its own, where that piece is a whole sub-pattern.',
  example: {
    before: 'import re\nSIZE = re.compile(r"^«\\d+(?:\\.\\d+)?» ?[km]b$")',
    after: 'import re\nNUMBER = r"\\d+(?:\\.\\d+)?"\nSIZE = re.compile(r"^" + NUMBER + r" ?[km]b$")',
  },
  apply(site, _, selection) {
    const span = site.isValid() ? selectedPiece(site, selection) : undefined;
    if (!site.isValid() || span === undefined) return undefined;
    if (typeof span === 'string') return { declined: span };
    return span.end - span.start < site.regex.source.length ? withExtractedPart(site, span) : undefined;
  },
};

export const format: Refactor<PythonSite> = {
  id: 'format',
  title: 'Format the verbose pattern',
  description:
    'Keeps your lines and comments, indents each line by its nesting, and puts the comments in a column. A verbose ' +
    'pattern on one line is split.',
  example: {
    before: 'import re\nPAIR = re.compile(r"""(\n\\w+ # key\n)\n  =(.*)   #value""", re.X)',
    after: 'import re\nPAIR = re.compile(r"""\n    (\n        \\w+  # key\n    )\n    =(.*)    # value\n""", re.X)',
  },
  apply: (site) => (site.isValid() && site.regex.flags.verbose ? respelt(site, formatEdits) : undefined),
};

export const compact: Refactor<PythonSite> = {
  id: 'compact',
  title: 'Convert to a compact pattern',
  description: 'Puts a verbose pattern on one line, without its comments and its flag.',
  example: {
    before: 'import re\nPAIR = re.compile(r"""\n    (\\w+)  # key\n    [ ](.*)\n""", re.X)',
    after: 'import re\nPAIR = re.compile(r"(\\w+) (.*)")',
  },
  apply(site) {
    const result = site.isValid() && site.regex.flags.verbose ? respelt(site, compactEdits) : undefined;
    return result && 'edits' in result && site.regex?.pattern.comments?.length
      ? { ...result, note: 'drops its comments' }
      : result;
  },
};

function respelt(
  site: Valid<PythonSite>,
  editsOf: (site: Valid<PythonSite>, string: Node) => Respelt,
): RefactorResult | undefined {
  const string = patternStringOf(site);
  if (!string) return undefined;
  const declined =
    site.regex.source.length > MAX_LENGTH ? 'This pattern is too long to lay out.' : obstacleToRespelling(site, string);
  if (declined) return { declined };
  const { string: edit, flags } = editsOf(site, string);
  if (edit.text === string.text) return undefined;
  const { engine } = site.maker;
  const names = flagExpression({ ...site.flagKey, letters: flags?.letters ?? site.letters });
  return hasSameRegex(site, `import ${engine}\n${engine}.compile(${edit.text}, ${names || '0'})`)
    ? { edits: [edit, ...(flags?.edits ?? [])], needs: 'text' }
    : { declined: NOT_PROVED };
}
