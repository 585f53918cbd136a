// A language finds the holes of a pattern, and has the fixes. Whether a hole is a finding, and how grave, is decided here.
import { vettingOf } from '../flow/texts/guards';
import { namesOn, type TextPath } from '../flow/texts/paths';
import { sourcedPathsOf, type TextCode } from '../flow/texts/text';
import type { RegexSite } from '../site/regex-site';
import { excerpt } from '../text/quoting';
import type { FileSpan } from '../text/span';
import { wordsOf } from '../text/words';
import { pathOriginOf } from './platform-path';
import { REQUEST_PARTS } from './reports/request-parts';
import { SEARCH_WORD } from './reports/search-words';
import type { Level, Report, Rule } from './rule';

export const UNESCAPED_INPUT: Rule = {
  id: 'unescaped-input',
  level: 'hint',
  hasWarnings: true,
  summary: 'Text from outside becomes part of a pattern without being escaped.',
  description:
    'Its special characters then act as syntax. Text from a request is a warning. What someone types into a field, ' +
    "the page's address, and a component's property that is named like a search are information. Any other parameter " +
    'is a hint, and so is a text in a test, or one that the code has looked up or matched. A parameter or property is ' +
    'left alone where it is named as a pattern, given one in its file, or typed as no text, and any value where a call on the way may have escaped it.',
  examples: {
    wrong: [
      'const find = (text, word) => text.search(new RegExp(`\\\\b${word}\\\\b`));',
      "app.get('/users', (req, res) => res.json(find(new RegExp(req.query.name, 'i'))));",
    ],
    right: ['const find = (text, word) => text.search(new RegExp(`\\\\b${RegExp.escape(word)}\\\\b`));'],
  },
};

const PLACES: Partial<Record<string, string>> = {
  field: 'a field',
  address: "the page's address",
  property: "a component's property",
};
/** Where nothing shows what a value holds, its name may say that it is meant as a pattern. */
const MEANT_AS_PATTERN = /pattern|\breg ?ex|\b(?:pat|re|rx|expr?|expression|escaped)\b/;

export interface InputHole<Node> extends Pick<Report, 'fixes'> {
  readonly expression: Node;
  readonly span: FileSpan;
  readonly isInClass: boolean;
  /** What an invalid pattern does, as in "throws a SyntaxError". */
  readonly failure: string;
}

export function reportOnInput<Node>(hole: InputHole<Node>, site: RegexSite, code: TextCode<Node>): Report | undefined {
  const { expression, span, isInClass, failure, fixes } = hole;
  const paths = sourcedPathsOf(expression, code);
  const found = paths
    .filter(
      ({ isEdited, source }) => !isEdited && /^(?:request|field|address|property|parameter)$/.test(source?.kind ?? ''),
    )
    .map((path) => ({ path, vetting: vettingOf(expression, path.via, code) }));
  const { path, vetting } = found.find((each) => each.path.source?.part && !each.vetting) ?? found[0] ?? {};
  if (!path?.source || vetting === 'plain') return undefined;
  const { kind, part } = path.source;
  const words = [...namesOn(path, code), ...path.keys].flatMap(wordsOf);
  const isGivenByCode = kind === 'property' || kind === 'parameter';
  if (isGivenByCode && MEANT_AS_PATTERN.test(words.join(' '))) return undefined;
  // To escape it would break a caller that passes a pattern.
  const isPattern = ({ root, end }: TextPath<Node>): boolean =>
    end === 'fixed' && /\\[dswb]|\[\^|\.[*+]|\(\?/.test(code.sourceOf(root));
  if (isGivenByCode && paths.some(isPattern)) return undefined;
  // `platform-path` tells what goes wrong with the value that the file gives it.
  if (isGivenByCode && pathOriginOf(expression, code)) return undefined;
  const isSearch = kind === 'property' && words.some((word) => SEARCH_WORD.test(word));
  const canBeSlow = site.dialect.engine !== 'linear';
  // Where no pattern is slow, to take a whole one from outside is a feature.
  const isOffered = !canBeSlow && site.pattern.segments.length === 1;
  const isDoubtful = isOffered || vetting !== undefined || (isGivenByCode && !isSearch) || site.facts.isInTest;
  const level: Level = isDoubtful ? 'hint' : part ? 'warning' : 'information';
  const place = part ? REQUEST_PARTS[part] : PLACES[kind];
  const subject = excerpt(code.sourceOf(expression)) + (place ? ` comes from ${place} and` : '');
  const effect = isInClass ? `"a-z" is a range, and "z-a" ${failure}` : `"a.b" also finds "axb", and "(" ${failure}`;
  const threat = level === 'warning' && canBeSlow ? ' Anyone can send a pattern that keeps the server busy.' : '';
  return { span, level, message: `${subject} goes into the pattern unescaped, so ${effect}.${threat}`, fixes };
}
