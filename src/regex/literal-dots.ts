// Unescaped dots that, from what stands around them, can only mean a dot.
import type { AST } from '@eslint-community/regexpp';
import type { Regex } from './syntax/parse';

const DOMAINS = 'com|org|net|edu|gov|io|dev|app|info|co|uk|de|fr|ru|cn|jp|local|internal';
const ENDINGS =
  '[cm]?[jt]s|[jt]sx\\??|json|ya?ml|toml|html?\\??|xml|css|s[ac]ss|less|vue|svelte|md|mdx|txt|csv|pdf|log|map|env|' +
  'png|jpe?\\??g|gif|svg|webp|ico|woff2?\\??|ttf|eot|mp[34]|zip|gz|tar|exe|dll|sh|py|php|wasm|lock';

const AFTER_DOMAIN_DOT = new RegExp(
  String.raw`^(?:${DOMAINS}|\((?:\?:)?(?:(?:${DOMAINS})\|?){2,9}\))(?:$|[$):|]|\\?\/|\\b|\\?\.|\((?:\?:)?(?:\\?\/|:))`,
  'i',
);
const ENDING = String.raw`(?:${ENDINGS}|\((?:\?:)?(?:${ENDINGS})(?:\|[a-z\d?]{1,6}){0,20}\))`;
const ENDING_AT_END = new RegExp(String.raw`^${ENDING}\)?\$`, 'i');
const ENDING_AFTER_NAME = new RegExp(String.raw`^${ENDING}(?:$|[)|]|\\b)`, 'i');
const NUMBER = String.raw`(?:\d{1,3}|(?:\\d|\[0-9\])(?:\+|\{1,3\}))`;
const ENDS_IN_NUMBER = new RegExp(String.raw`${NUMBER}\)?(?:\((?:\?:)?)?$`);
const STARTS_WITH_NUMBER = new RegExp(String.raw`^(?:\((?:\?:|\?<\w+>)?)?${NUMBER}`);

export function literalDots({ nodes, source }: Regex): AST.Node[] {
  const dots = nodes.filter(
    (node) => node.type === 'CharacterSet' && node.kind === 'any' && node.parent.type === 'Alternative',
  );
  const certain = dots.filter(({ start, end }) =>
    meansDot(source.slice(Math.max(0, start - 60), start), source.slice(end, end + 140)),
  );
  // In `api.example.com` and `app.min.js` the last dot speaks for the others.
  const isInSameName = (dot: AST.Node, other: AST.Node): boolean =>
    /^(?:[a-z\d_-]|\\?\.)+$/i.test(source.slice(Math.min(dot.start, other.start), Math.max(dot.end, other.end))) &&
    /^[a-z\d].[a-z\d]$/i.test(source.slice(Math.max(0, dot.start - 1), dot.end + 1));
  return dots.filter((dot) =>
    certain.some((other) => other === dot || (Math.abs(other.start - dot.start) < 80 && isInSameName(dot, other))),
  );
}

function meansDot(before: string, after: string): boolean {
  const followsWord = /(?<!\\)[a-z\d]{2}$/i.test(before);
  const followsName = followsWord || /(?:\\w|[a-z9-]\])\+\)?$|[a-z]{2}\)$/i.test(before);
  if (/(?<![a-z\\])www$/i.test(before) || (followsName && AFTER_DOMAIN_DOT.test(after))) return true;
  if ((ENDING_AT_END.test(after) && !before.endsWith('\\.')) || (followsWord && ENDING_AFTER_NAME.test(after)))
    return true;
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
