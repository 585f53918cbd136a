import type { JavaScriptSite } from '../../languages/javascript/javascript-site';
import { harmAsFragment, isWrittenInSurrogates } from '../../languages/javascript/unicode-flag';
import { edited } from '../../regex/parse';
import { editsForUnicodeMode } from '../../regex/dialects/javascript/unicode-mode';
import { isUnspaced, type MissedWord, missedWord, wordEdges } from '../../regex/inspections/word-boundaries';
import { accepts } from '../../regex/matcher/match';
import { withFlag } from '../../regex/syntax/flags';
import type { Valid } from '../../site/regex-site';
import { quote } from '../../text/quoting';
import { replace } from '../../text/span';
import { type Fix, fix, forUsesInView } from '../rule';
import type { JavaScriptRule } from './javascript-rule';

const WORD_CHARACTER = String.raw`[\p{L}\p{M}\p{N}_]`;
const LOOKAROUNDS = { start: `(?<!${WORD_CHARACTER})`, end: `(?!${WORD_CHARACTER})` };

export const asciiBoundary: JavaScriptRule = {
  id: 'ascii-boundary',
  language: 'javascript',
  level: 'warning',
  summary: 'A word boundary stands beside a letter that it does not count as one.',
  description:
    'Even with the `u` flag, `\\b` takes only `A-Z`, `a-z`, `0-9` and `_` for parts of a word. So `/\\bcafé\\b/` misses ' +
    '"café", and finds it in "cafés". The fix puts lookarounds that know every letter in its place, and adds the `u` ' +
    'flag. There is no fix for a script without spaces between its words, such as Chinese or Thai. Wildcards, negated ' +
    'classes and catch-all ranges such as `\\x80-\\xff` are left alone.',
  examples: {
    wrong: ['const drink = /\\bcafé\\b/;', 'const word = /\\b\\p{L}+\\b/gu;'],
    right: ['const drink = /(?<!\\p{L})café(?!\\p{L})/u;', 'const drinks = /\\bcafés\\b/;'],
  },
  needs: ['no-holes', 'known-flags'],
  check(site) {
    const { regex } = site;
    if (!regex.nodes.some((node) => node.type === 'Assertion' && node.kind === 'word')) return [];
    const missed = missedWord(regex);
    if (!missed || site.facts.isFragment) return [];
    return [
      {
        span: site.pattern.toFileSpan(missed.span),
        message: messageFor(missed),
        input: missed.input,
        fixes: () => [lookaroundFix(site, missed)],
      },
    ];
  },
};

function messageFor({ letter, input, found, longerWord }: MissedWord): string {
  const outcome =
    found === undefined
      ? `${quote(input)} does not match${longerWord === undefined ? '' : `, while ${quote(longerWord)} does`}`
      : `in ${quote(input)} the match is only ${quote(found)}`;
  return `\\b knows only ASCII letters, and ${quote(letter)} is not one: ${outcome}.`;
}

function lookaroundFix(site: Valid<JavaScriptSite>, { letter, input }: MissedWord): Fix | undefined {
  const { regex } = site;
  const { unicode, text } = regex.flags;
  // Another regex that is made from this one's source would not get the flag.
  if (isUnspaced(letter) || site.facts.isBuildingBlock) return undefined;
  if (!unicode && (harmAsFragment(site) !== undefined || isWrittenInSurrogates(site))) return undefined;
  const respelling = unicode ? [] : editsForUnicodeMode(regex.source);
  if (!respelling) return undefined;
  const edits = [...respelling, ...wordEdges(regex).map(({ span, edge }) => replace(span, LOOKAROUNDS[edge]))];
  const flags = unicode ? text : withFlag(text, 'u');
  const mended = edited(regex, edits, flags);
  if (!mended || !accepts(mended, input) || missedWord(mended)) return undefined;
  const title = `Replace \\b with lookarounds that know every letter${unicode ? '' : ', and add the u flag'}`;
  return forUsesInView('text', fix(title, site.edit(edits, flags)));
}
