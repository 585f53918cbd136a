// Unescaped dots that, from what stands around them, can only mean a dot.
import type { Regex } from '../regex';
import type * as AST from '../syntax/ast';
import { EVIDENCE, type Evidence, evidenceOf, type NameKind, PHRASE_ENDINGS } from './name-endings';

/** `nl`, `jpe?g` or `(?:com|nl)`. */
const ENDING = /^(?:[a-z\d?]+|\((?:\?:|\?P?<\w+>)?[a-z\d?|]+\))/i;
const END_OF_TEXT = /^\??\)?(?:\$|\\Z|\((?:\?:)?(?:\$|\\\?))/;
const PATH_OR_PORT = /^(?:\((?:\?:)?)?(?:\\?\/|:)/;
const END_OF_WORD = /^(?:$|[)|]|\\b)/;
/** The literal labels before a dot, such as `api\.example`. */
const LABELS = /(?<![\\\w-])[a-z\d_-]+(?:\\?\.[a-z\d_-]+)*$|(?<=\\[b.])[a-z\d_-]+$/i;
const NUMBER = String.raw`(?:\d{1,3}|(?:\\d|\[0-9\])(?:\+|\{1,3\}))`;
const ENDS_IN_NUMBER = new RegExp(String.raw`${NUMBER}\)?(?:\((?:\?:)?)?$`);
const STARTS_WITH_NUMBER = new RegExp(String.raw`^(?:\((?:\?:|\?P?<\w+>)?)?${NUMBER}`);

/** `subject` is the kind of name that the code says it gives to the regex. */
export function literalDots({ nodes, source }: Regex, subject?: NameKind): AST.Node[] {
  const dots = nodes.filter(
    (node) => node.type === 'CharacterSet' && node.kind === 'any' && node.parent.type === 'Alternative',
  );
  const textsAround = ({ start, end }: AST.Node): [string, string] => [
    source.slice(Math.max(0, start - 60), start),
    source.slice(end, end + 140),
  ];
  const certain = [
    ...dots.filter((dot) => meansDot(...textsAround(dot), subject)),
    ...nodes.filter((node) => dots.length > 0 && node.raw === '\\.' && endsHostName(...textsAround(node), subject)),
  ];
  // In `api.example\.com` and `app.min.js` the last dot speaks for the others.
  const isInSameName = (dot: AST.Node, other: AST.Node): boolean =>
    /^(?:[a-z\d_-]|\\?\.)+$/i.test(source.slice(Math.min(dot.start, other.start), Math.max(dot.end, other.end))) &&
    /^(?:[a-z\d].|.)[a-z\d]$/i.test(source.slice(Math.max(0, dot.start - 1), dot.end + 1));
  return dots.filter((dot) =>
    certain.some((other) => other === dot || (Math.abs(other.start - dot.start) < 80 && isInSameName(dot, other))),
  );
}

/** The strongest evidence among the endings that follow a dot, and what comes after them. */
function endingIn(after: string, kind: NameKind): { evidence: Evidence; rest: string } | undefined {
  const [text = ''] = ENDING.exec(after) ?? [];
  const choices = text.replace(/^\((?:\?:|\?P?<\w+>)?|\)$/g, '').split('|');
  const found = choices.map(
    (choice) => evidenceOf(choice.replaceAll('?', ''), kind) ?? evidenceOf(choice.replace(/.\?/g, ''), kind),
  );
  // One known ending among words, as in `(in|out|up)`, is chance.
  if (found[0] !== 'familiar' && found.filter(Boolean).length * 3 < found.length * 2) return undefined;
  const evidence = EVIDENCE.find((each) => found.includes(each));
  return evidence && { evidence, rest: after.slice(text.length) };
}

/** `zh.cn` may stand for both `zh-CN` and `zh_CN`. */
function mayBeLocale(before: string, after: string): boolean {
  return /(?:^|[\^(|]|\?:)[a-z]{2}$/i.test(before) && /^[a-z]{2}(?:$|[$)|])/i.test(after);
}

function mayEndPhrase(after: string): boolean {
  return PHRASE_ENDINGS.has(ENDING.exec(after)?.[0].toLowerCase() ?? '');
}

function endsHostName(before: string, after: string, subject: NameKind | undefined): boolean {
  const [labels = ''] = LABELS.exec(before) ?? [];
  const lead = before.slice(0, before.length - labels.length);
  // Between a scheme and the path there is nothing but a host.
  if (labels !== '' && /:\\?\/\\?\/(?:\([^()]*\)\??)?$/.test(lead) && /^[a-z]{2}/i.test(after)) return true;
  const ending = endingIn(after, 'host');
  if (!ending) return false;
  const { evidence, rest } = ending;
  const isClosed = END_OF_TEXT.test(rest) || PATH_OR_PORT.test(rest);
  if (!isClosed && !END_OF_WORD.test(rest) && !(evidence === 'familiar' && /^\\?\./.test(rest))) return false;
  const mayBePhrase = !isClosed && mayEndPhrase(after) && !labels.includes('.');
  if (evidence === 'familiar' && !mayBeLocale(before, after) && !mayBePhrase) return true;
  const hasSign =
    subject === 'host' ||
    /^(?:www|api|cdn|mail|smtp)\\?\./i.test(labels) ||
    labels.includes('\\.') ||
    /(?:@|\\\.\)?[?*+]?)$/.test(lead);
  // A short label is more often part of a locale or a code, as in `pt.br`.
  return hasSign || (evidence === 'listed' && isClosed && /[a-z\d]{3}$/i.test(labels));
}

function endsFileName(before: string, after: string, subject: NameKind | undefined): boolean {
  const ending = endingIn(after, 'file');
  if (!ending || before.endsWith('\\.')) return false;
  const { evidence, rest } = ending;
  const isAtEnd = END_OF_TEXT.test(rest);
  const followsWord = /(?<!\\)[a-z\d]{2}$/i.test(before);
  // Nothing, or any name at all, stands before the dot.
  const isBare = /(?:^|[(|]|\?:|(?:\.|\\[wS]|\])[*+]\??\)?)$/.test(before);
  const isSecondEnding = /(?:\\|^)\.\w+$/.test(before);
  if (evidence === 'familiar')
    return (
      isAtEnd ||
      (followsWord && END_OF_WORD.test(rest) && (!mayEndPhrase(after) || isSecondEnding || subject === 'file'))
    );
  if (!isAtEnd) return evidence === 'listed' && subject === 'file' && followsWord && END_OF_WORD.test(rest);
  switch (evidence) {
    case 'listed':
      return isBare || (followsWord && (subject === 'file' || !mayBeLocale(before, after))) || isSecondEnding;
    case 'abbreviation':
      return isBare || isSecondEnding || (followsWord && subject === 'file');
    case 'word':
      return isSecondEnding || /^$|\.[*+]$/.test(before) || (isBare && subject === 'file');
    case 'suffix':
      return (isBare || isSecondEnding) && subject === 'file';
  }
}

function meansDot(before: string, after: string, subject: NameKind | undefined): boolean {
  const followsName = /(?<!\\)[a-z\d]{2}$|(?:\\w|[a-z9-]\])\+\)?$|[a-z]{2}\)$/i.test(before);
  if (/(?<![a-z\\])www$/i.test(before) || (followsName && endsHostName(before, after, subject))) return true;
  if (endsFileName(before, after, subject)) return true;
  // The last dot of a mail address.
  if (
    followsName &&
    before.includes('@') &&
    !before.includes('\\.', before.lastIndexOf('@')) &&
    /^\(?(?:\\w|\[a-z(?:A-Z)?\]|\[A-Z(?:a-z)?\])(?:\+|\{2)/.test(after)
  )
    return true;
  // `\d{2}.\d{2}` may be a date with any separator, and `1.2` anything at all.
  const isBetweenNumbers = ENDS_IN_NUMBER.test(before) && STARTS_WITH_NUMBER.test(after);
  return (
    isBetweenNumbers && (!/(?<![\\\w])\d+$/.test(before) || /^\d+\\?\.\d/.test(after) || /\d\\?\.\d+$/.test(before))
  );
}
